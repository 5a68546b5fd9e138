import type { Injector } from '@angular/core';
import { Editor as QuireEditor } from 'ngx-quire';
import type { ControlState, WrapperControl, WrapperItem, WrapperSetup } from 'ngx-quire';
import type { Editor, Ui } from 'tinymce';

interface ButtonApi {
  setEnabled(enabled: boolean): void;
  setActive?(active: boolean): void;
}

// TinyMCE folds the case of names, and ours must not.
const buttonOf = (name: string): string => `quire-${name.replace(/[A-Z]/g, '.$&').toLowerCase()}`;

/** Draws Quire's controls as TinyMCE buttons. */
export class TinyMceToolbar {
  /** For the `toolbar` option. */
  readonly setting: string | false;

  private readonly layout: WrapperSetup['toolbar'];
  private readonly container: HTMLElement;
  private readonly injector: Injector;
  private readonly states = new Map<string, ControlState>();
  private readonly buttons = new Map<string, ButtonApi>();
  private readonly icons = new Map<string, string>();

  constructor({ toolbar: layout, container, injector }: WrapperSetup) {
    this.injector = injector;
    this.layout = layout;
    this.container = container;
    const nameOf = (control: WrapperControl | string): string =>
      typeof control === 'string' ? control : buttonOf(control.name);
    this.setting = layout.map((group) => group.map(nameOf).join(' ')).join(' | ') || false;
  }

  register(editor: Editor): void {
    editor.ui.registry.addContext('quire', (name) => this.states.get(name)?.enabled ?? true);
    for (const control of this.layout.flat()) {
      if (typeof control !== 'string') this.define(editor, control);
    }
  }

  unknownNames(editor: Editor): string[] {
    const { buttons } = editor.ui.registry.getAll();
    // The theme draws these itself, without the registry.
    const themes = /^(?:align|blocks|fontfamily|fontsize|fontsizeinput|styles)$/;
    return this.layout
      .flat()
      .filter((name) => typeof name === 'string')
      .filter((name) => !(name.toLowerCase() in buttons) && !themes.test(name));
  }

  setState(name: string, state: ControlState): void {
    this.states.set(name, state);
    this.draw(name);
  }

  /** A change of mode makes TinyMCE switch every button itself. */
  redraw(): void {
    this.states.forEach((_state, name) => this.draw(name));
  }

  private draw(name: string): void {
    const [state, button] = [this.states.get(name), this.buttons.get(name)];
    if (!state || !button) return;
    button.setEnabled(state.enabled);
    if (state.removed) this.hide(name);
    if (state.active !== undefined) button.setActive?.(state.active);
  }

  /** TinyMCE cannot take a button back. One that it has just made is not in the page yet. */
  private hide(name: string): void {
    queueMicrotask(() => {
      const selector = `[data-mce-name="${buttonOf(name)}"]`;
      this.container.querySelector<HTMLElement>(selector)?.style.setProperty('display', 'none');
    });
  }

  private define(editor: Editor, control: WrapperControl): void {
    const { registry } = editor.ui;
    const { name, label, items, run } = control;
    const common = {
      tooltip: label,
      icon: this.iconName(editor, control.icon),
      text: control.icon ? undefined : label,
      // TinyMCE would switch a button with the context `any` on again whenever the caret moves.
      context: control.allowReadonly ? `quire:${name}` : 'mode:design',
      onSetup: (button: ButtonApi) => {
        this.buttons.set(name, button);
        this.draw(name);
        return () => void (this.buttons.get(name) === button && this.buttons.delete(name));
      },
    };
    if (items) {
      registry.addMenuButton(buttonOf(name), {
        ...common,
        fetch: (show) => show(items().map((item) => this.menuItem(editor, item))),
      });
    } else if (control.active === undefined) {
      registry.addButton(buttonOf(name), { ...common, onAction: run });
    } else {
      registry.addToggleButton(buttonOf(name), { ...common, onAction: run });
    }
  }

  private menuItem(editor: Editor, item: WrapperItem): Ui.Menu.NestedMenuItemContents {
    const { label: text, enabled, active, items, run } = item;
    // The menu closes with the focus in it, and the field would count as left.
    const onAction = (): void => {
      this.injector.get(QuireEditor).focus();
      run();
    };
    const common = {
      text,
      enabled,
      onAction,
      context: 'any',
      icon: this.iconName(editor, item.icon),
    };
    if (items) {
      const getSubmenuItems = (): Ui.Menu.NestedMenuItemContents[] =>
        items().map((inner) => this.menuItem(editor, inner));
      return { type: 'nestedmenuitem', ...common, getSubmenuItems };
    }
    return active === undefined
      ? { type: 'menuitem', ...common }
      : { type: 'togglemenuitem', active, ...common };
  }

  private iconName(editor: Editor, markup: string | undefined): string | undefined {
    if (!markup) return undefined;
    const name = this.icons.get(markup) ?? `quire-${this.icons.size}`;
    this.icons.set(markup, name);
    editor.ui.registry.addIcon(name, markup);
    return name;
  }
}
