import type { Action, Availability, Menu, MenuItem } from '../../api/controls';
import { DEFAULT_TOOLBAR } from '../../api/editor-options';
import type { EditorOptions, Toolbar } from '../../api/editor-options';
import type { ControlState, WrapperControl, WrapperItem } from '../../api/editor-wrapper';
import type { EditorTranslator } from '../../api/translator';
import type { Callbacks } from '../callbacks';
import type { Control, Registry } from './registry';
import { safeIcon } from './safe-icon';
import { ariaShortcut } from './shortcuts';

// prettier-ignore
const SINGLE_LINE_TOOLBAR: Toolbar = [
  'bold', 'italic', 'underline', 'strike', 'code', '|', 'link', 'clear', '|', '*',
];

/** Groups of names, with `*` filled in. A name in no toolbar of ours is an extension's. */
export function toolbarGroups(options: EditorOptions, registered: Iterable<string>): string[][] {
  const toolbar = options.toolbar ?? (options.singleLine ? SINGLE_LINE_TOOLBAR : DEFAULT_TOOLBAR);
  if (toolbar === false) return [];
  if (!Array.isArray(toolbar)) {
    throw new Error("`toolbar` takes false or an array of names, such as ['bold', '|', 'link'].");
  }
  const placed = [...toolbar, ...DEFAULT_TOOLBAR, 'subscript', 'superscript'];
  const others = [...registered].filter((name) => !placed.includes(name));
  const groups: string[][] = [[]];
  for (const name of toolbar) {
    if (name === '|') groups.push([]);
    else groups[groups.length - 1].push(...(name === '*' ? others : [name]));
  }
  return groups.filter((group) => group.length > 0);
}

/** Turns what extensions declare into what can be drawn, and decides what may run. */
export class ControlPresenter {
  constructor(
    private readonly registry: Registry,
    private readonly callbacks: Callbacks,
    private readonly translator: EditorTranslator,
    private readonly isAllowed: (availability: Availability) => boolean,
  ) {}

  /** The state is filled in by `controlState` once the engine runs. */
  control(control: Control): WrapperControl {
    const { name, allowReadonly = false } = control;
    const label = this.translator.translate(control.label);
    const drawn = { name, label, icon: safeIcon(control.icon), allowReadonly, enabled: true };
    if ('run' in control) {
      const run = (): void => void (this.registry.controls.has(name) && this.run(control));
      return { ...drawn, active: control.active && false, shortcut: this.shortcutOf(control), run };
    }
    const { appearance } = control;
    return { ...drawn, appearance, run: () => undefined, items: () => this.itemsOf(control) };
  }

  item(item: MenuItem): WrapperItem {
    return {
      ...this.stateOf(item),
      label: this.translator.translate(item.label),
      icon: safeIcon(item.icon),
      shortcut: 'run' in item ? this.shortcutOf(item) : undefined,
      run: () => 'run' in item && this.run(item),
      items: 'items' in item ? () => this.itemsOf(item) : undefined,
    };
  }

  controlState(control: Control): ControlState {
    const state = this.stateOf(control);
    if ('run' in control || control.appearance !== 'select') return state;
    const chosen = this.declaredItems(control).find(
      (item) => 'run' in item && item.active && this.callbacks.guard(item.active),
    );
    return { ...state, choice: chosen && this.translator.translate(chosen.label) };
  }

  private stateOf(action: Omit<Action, 'run'>): ControlState {
    const read = (test: () => boolean): boolean => this.callbacks.guard(test) === true;
    return {
      enabled: this.isAllowed(action) && (!action.enabled || read(action.enabled)),
      active: action.active && read(action.active),
    };
  }

  /** An item is as available as its menu, unless it says otherwise. */
  private itemsOf(menu: Menu): WrapperItem[] {
    const { allowReadonly, permission } = menu;
    return this.declaredItems(menu).map((item) =>
      this.item({ allowReadonly, permission, ...item }),
    );
  }

  private declaredItems({ items }: Menu): readonly MenuItem[] {
    return (typeof items === 'function' ? this.callbacks.guard(items) : items) ?? [];
  }

  private shortcutOf({ shortcut }: Action): string | undefined {
    return shortcut && this.callbacks.guard(() => ariaShortcut(shortcut));
  }

  private run(action: Action): void {
    this.callbacks.inApp(() => {
      if (this.stateOf(action).enabled) action.run();
      // The action may have changed plain fields that `active` or `enabled` read.
      this.registry.touch();
    });
  }
}
