import { signal } from '@angular/core';
import type { Editor } from 'ngx-quire';
import { consume } from '../dom/keys';

interface Wish {
  /** `null` to go without the format. */
  readonly value: string | null;
  readonly apply: () => void;
}

/**
 * Formats chosen at a bare caret, which the next typed text takes. An empty element there would
 * be in the value before anything is written.
 */
export class WaitingFormats {
  private readonly wishes = signal<ReadonlyMap<object, Wish>>(new Map());
  private position = 0;
  private isComposing = false;

  constructor(private readonly editor: Editor) {
    editor.listen('beforeinput', (event) => {
      const text = event.inputType === 'insertText' && event.data;
      if (!text || this.isComposing || this.wishes().size === 0) return;
      consume(event);
      this.fulfil(() => editor.insertText(text));
    });
    editor.listen('compositionstart', () => (this.isComposing = true));
    editor.listen('compositionend', () => {
      this.isComposing = false;
      if (this.wishes().size > 0) this.fulfil();
    });
    editor.on('selection', () => {
      if (this.wishes().size === 0 || this.isComposing) return;
      const { start, end } = editor.getSelection();
      if (start !== this.position || end !== start) this.wishes.set(new Map());
    });
    editor.on('load', () => this.wishes.set(new Map()));
  }

  wish(format: object, wish: Wish): void {
    this.position = this.editor.getSelection().start;
    this.wishes.update((others) => new Map(others).set(format, wish));
  }

  /** `undefined` if nothing waits for this format. */
  wishFor(format: object): string | null | undefined {
    return this.wishes().get(format)?.value;
  }

  private fulfil(type?: () => void): void {
    const { editor, position: start } = this;
    const wishes = this.wishes();
    this.wishes.set(new Map());
    editor.transact(() => {
      type?.();
      const { end } = editor.getSelection();
      if (end <= start) return;
      for (const { apply } of wishes.values()) {
        editor.setSelection({ start, end });
        apply();
      }
      editor.setSelection({ start: end, end });
    });
  }
}
