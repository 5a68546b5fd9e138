/** Something that a person can run, from a button, a menu or the context menu. */
export interface Action {
  /** Plain text, passed through `EditorTranslator`. */
  readonly label: string;
  /** The markup of one `<svg>` element. Without it, a button shows its label. */
  readonly icon?: string;
  readonly run: () => void;
  /** Makes this a toggle. Read again when the selection, the content or a signal in it changes. */
  readonly active?: () => boolean;
  /** Read again as `active` is. A context-menu item that is not enabled is left out. */
  readonly enabled?: () => boolean;
  /** Keeps this working in a read-only editor. */
  readonly allowReadonly?: boolean;
}

export interface ToolbarButton extends Action {
  /** Places the button in the `toolbar` setting. Letters, digits, `-` and `_`. */
  readonly name: string;
}

export interface ToolbarMenu extends Omit<ToolbarButton, 'run' | 'active'> {
  /** A function is called each time the menu opens. */
  readonly items: readonly Action[] | (() => readonly Action[]);
}

export interface Command<Argument = void> {
  readonly name: string;
  readonly run: (argument: Argument) => void;
  readonly allowReadonly?: boolean;
}

export interface Shortcut {
  /** Such as `Mod+Shift+S`. `Mod` is ⌘ on Apple devices and Ctrl elsewhere. */
  readonly keys: string;
  /** Return `false` to leave the key to the engine and the browser. */
  readonly run: () => boolean | void;
  readonly allowReadonly?: boolean;
}
