import type { Editor } from './api/editor';
import type { EditorOptions } from './api/editor-options';
import type { EditorMode } from './api/editor-wrapper';

/** The owner's handle on an editor. Each method works at any point in start-up. */
export interface EditorRef {
  /** Resolves with the started editor, or `null` if it was destroyed first. Rejects if it fails. */
  readonly ready: Promise<Editor | null>;
  /** Shows a value and starts a fresh undo history. It causes no `onChange`. */
  setValue(html: string): void;
  setMode(mode: EditorMode): void;
  /** Sets attributes of the editable element, such as `aria-label`. `null` removes one. */
  setAttributes(attributes: RootAttributes): void;
  destroy(): void;
}

export type RootAttributes = Readonly<Record<string, string | null>>;

export interface RunningEditor extends Omit<EditorRef, 'ready'> {
  readonly editor: Editor;
  start(): Promise<void>;
  reveal(): void;
  /** Tells extensions that the editor can be used. */
  announce(): void;
}

/** Holds what the owner sets until there is an editor to take it. */
export class StartingEditorRef implements EditorRef {
  readonly ready: Promise<Editor | null>;

  private running?: RunningEditor;
  private destroyed = false;
  private value = '';
  private mode: EditorMode = 'edit';
  private attributes: RootAttributes = {};

  constructor(
    element: HTMLElement,
    private readonly options: EditorOptions,
    load: () => Promise<(mode: EditorMode) => RunningEditor>,
  ) {
    this.ready = this.start(load).catch((error: unknown) => {
      if (this.destroyed) return null;
      if (element.isConnected) throw error;
      // Taken out of the page half-way. This start waits for its return.
      return this.start(load);
    });
  }

  setValue(html: string): void {
    if (this.running) this.running.setValue(html);
    else this.value = html;
  }

  setMode(mode: EditorMode): void {
    this.mode = mode;
    this.running?.setMode(mode);
  }

  setAttributes(attributes: RootAttributes): void {
    this.attributes = { ...this.attributes, ...attributes };
    this.running?.setAttributes(attributes);
  }

  destroy(): void {
    this.destroyed = true;
    this.running?.destroy();
    this.running = undefined;
  }

  private async start(
    load: () => Promise<(mode: EditorMode) => RunningEditor>,
  ): Promise<Editor | null> {
    const build = await load();
    if (this.destroyed) return null;
    const starting = build(this.mode);
    try {
      // An engine cannot be stopped half-way, so a destroyed one is left to finish first.
      await starting.start();
      if (!this.destroyed) await this.options.beforeReady?.();
      if (this.destroyed) return null;
      this.running = starting;
      // Before the value, or all of it would be styled hidden and then again.
      starting.reveal();
      starting.setAttributes(this.attributes);
      starting.setValue(this.value);
      starting.setMode(this.mode);
      this.value = '';
      starting.announce();
      return this.running ? starting.editor : null;
    } finally {
      if (!this.running) starting.destroy();
    }
  }
}
