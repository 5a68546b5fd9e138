import type { Signal } from '@angular/core';

/** When something may run. */
export interface Availability {
  /** Keeps this working in a read-only editor. */
  readonly allowReadonly?: boolean;
  /** This runs only while `editor.can(permission)`. */
  readonly permission?: string;
}

/** Something that a person can run, from a button, a menu or the context menu. */
export interface Action extends Availability {
  /** For an item of a menu: what `execute(menu, name)` chooses it by, besides its label. */
  readonly name?: string;
  /** Plain text, passed through `EditorTranslator`. */
  readonly label: string;
  /** The markup of one `<svg>` element. Without it, a button shows its label. */
  readonly icon?: string;
  /** Keys to show beside the label, written as in `Shortcut`. `addShortcut` makes them work. */
  readonly shortcut?: string;
  readonly run: () => void;
  /** Makes this a toggle. Read again when the selection, the content or a signal in it changes. */
  readonly active?: () => boolean;
  /** Read again as `active` is. A context-menu item that is not enabled is left out. */
  readonly enabled?: () => boolean;
}

export interface ToolbarButton extends Action {
  /** Places the button in the `toolbar` setting. Letters, digits, `-` and `_`. */
  readonly name: string;
}

export interface Menu extends Omit<Action, 'run' | 'active' | 'shortcut'> {
  /** A function is called each time the menu opens. */
  readonly items: readonly MenuItem[] | (() => readonly MenuItem[]);
}

export type MenuItem = Action | Menu;

export interface ToolbarMenu extends Menu {
  /** As a button's. */
  readonly name: string;
  /**
   * For engines that can draw it. A `select` shows the label of its first active item on its button,
   * so its items are read as often as `active` is. A `palette` shows its items' icons in a grid.
   */
  readonly appearance?: 'select' | 'palette';
}

export interface Command<Argument = void> extends Availability {
  readonly name: string;
  readonly run: (argument: Argument) => void;
  /** As for `Editor.transact`. */
  readonly atSelection?: boolean;
}

export interface Shortcut extends Availability {
  /** Such as `Mod+Shift+S`. `Mod` is ⌘ on Apple devices and Ctrl elsewhere. */
  readonly keys: string;
  /** Return `false` to leave the key to the engine and the browser. */
  readonly run: () => boolean | void;
}

/** A sanitised icon. In a template, `<quire-icon>` shows it. */
export interface ButtonIcon {
  /** Of one `<svg>` element. */
  readonly markup: string;
  /** Makes a new element, which screen readers pass over. */
  create(): SVGElement;
}

/** A button, a menu or an item of a menu, ready to be shown. Its state is worked out only when it is read. */
export interface EditorButton {
  /** An item that has none goes by its label, untranslated. */
  readonly name: string;
  /** Translated. */
  readonly label: string;
  readonly icon?: ButtonIcon;
  /** As `aria-keyshortcuts` spells it on this device, such as `Control+Shift+Z`. */
  readonly shortcut?: string;
  readonly appearance?: ToolbarMenu['appearance'];
  readonly enabled: Signal<boolean>;
  /** `undefined` unless this is a toggle. */
  readonly active: Signal<boolean | undefined>;
  /** The label of a menu's first active item. */
  readonly choice: Signal<string | undefined>;
  /** Set for a menu. The items are made anew as the editor changes, so track them by `name`. */
  readonly items?: Signal<readonly EditorButton[]>;
  /**
   * Presses the button, and returns false if it may not run. A menu runs the item of that name or label;
   * without one, it only reads its items again.
   */
  readonly run: (item?: string) => boolean;
}
