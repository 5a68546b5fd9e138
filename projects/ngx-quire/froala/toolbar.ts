import type { Injector } from '@angular/core';
import FroalaEditor from 'froala-editor';
import { Editor } from 'ngx-quire';
import type { ControlState, WrapperControl, WrapperSetup } from 'ngx-quire';
import { escapeHtml } from 'ngx-quire/document';
import type { FroalaButton } from './froala-config';
import { raiseMenu } from './menus';
import type { Additions } from './native-additions';
import { MenuItems } from './submenus';

const commandOf = (name: string): string => `quire-${name}`;

// Pixels, as in theme.component.css.
const [BUTTON, MENU, GAP, PADDING] = [32, 40, 6, 12];

/** A label's width is a generous guess. */
function widthOf(control: WrapperControl | string): number {
  if (typeof control === 'string') return MENU;
  const label = control.icon ? 0 : control.label.length * 10;
  return (control.items ? MENU : BUTTON) + label;
}

/** Draws Quire's controls as Froala commands. */
export class FroalaToolbar {
  /** For `toolbarButtons`. */
  readonly groups: string[][];
  /** For `toolbarButtonsEnabledOnEditorOff`. */
  readonly liveWhenOff: string[] = [];

  private readonly states = new Map<string, ControlState>();
  private editor?: FroalaEditor;

  constructor(
    private readonly layout: WrapperSetup['toolbar'],
    private readonly additions: Additions,
    private readonly injector: Injector,
  ) {
    FroalaEditor.DefineIconTemplate('quire', '[MARKUP]');
    this.groups = layout.map((group) =>
      group.map((control) => (typeof control === 'string' ? control : this.define(control))),
    );
  }

  /** The groups that fit in the width, and the rest behind Froala's "more" button. */
  inOneRow(width: number): object {
    let room = width - PADDING;
    const widths = this.layout.map((group) =>
      group.reduce((sum, each) => sum + widthOf(each), GAP),
    );
    if (widths.reduce((sum, each) => sum + each, -GAP) <= room) return this.groups;
    room -= BUTTON;
    const fitting = widths.filter((each) => (room -= each) >= 0).length;
    const shown = this.groups
      .slice(0, fitting)
      .map((buttons, index) => [`group${index}`, { buttons, buttonsVisible: buttons.length }]);
    const moreMisc = { buttons: this.groups.slice(fitting).flat(), buttonsVisible: 0 };
    return { ...Object.fromEntries(shown), moreMisc };
  }

  attach(editor: FroalaEditor): void {
    this.editor = editor;
  }

  setState(name: string, state: ControlState): void {
    this.states.set(name, state);
    this.draw(name);
  }

  private define(control: WrapperControl): string {
    const { name, label, icon, items } = control;
    const command = commandOf(name);
    const markup = icon ?? `<span class="quire-text-button">${escapeHtml(label)}</span>`;
    this.additions.icons.set(command, { template: 'quire', MARKUP: markup });
    if (control.allowReadonly) this.liveWhenOff.push(command);

    const shown = new MenuItems(command, () => this.editor);
    const menu: FroalaButton = {
      type: 'dropdown',
      html: '<ul class="fr-dropdown-list" role="presentation"></ul>',
      refreshOnShow: (button: ArrayLike<HTMLElement>, dropdown: ArrayLike<HTMLElement>) => {
        shown.open(dropdown[0], items?.() ?? []);
        raiseMenu(dropdown[0], button[0]);
      },
    };
    this.additions.buttons.set(command, {
      // Froala writes the title into HTML as it is.
      title: escapeHtml(label),
      toggle: control.active !== undefined,
      focus: false,
      undo: false,
      forcedRefresh: true,
      refreshAfterCallback: false,
      refresh: () => this.draw(name),
      callback: (_command, index?: string) => {
        if (!items) return control.run();
        // The menu closes with the focus in it, and the field would count as left.
        this.injector.get(Editor).focus();
        shown.run(Number(index));
      },
      ...(items && menu),
    });
    return command;
  }

  private draw(name: string): void {
    const state = this.states.get(name);
    const toolbar: HTMLElement | undefined = this.editor?.$tb?.[0];
    const button = toolbar?.querySelector(`button[data-cmd="${commandOf(name)}"]`);
    if (!state || !button) return;
    if (state.removed) return button.remove();
    button.classList.toggle('fr-disabled', !state.enabled);
    button.setAttribute('aria-disabled', String(!state.enabled));
    if (state.active === undefined) return;
    button.classList.toggle('fr-active', state.active);
    button.setAttribute('aria-pressed', String(state.active));
  }
}
