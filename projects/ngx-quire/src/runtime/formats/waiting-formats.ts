import { ɵisInputMethodKey as isInputMethodKey } from 'ngx-quire/document';
import { ɵhasContent as hasContent } from 'ngx-quire/editing';
import type { Editor } from '../../api/editor';

interface WaitingFormat {
  /** `''` for on, and `null` to go without the format. */
  readonly value: string | null;
  /** Formats the selection. */
  readonly apply: () => void;
}

const MOVING_KEY = /^(?:Arrow|Home$|End$|Page)/;

/**
 * Formats chosen at a bare caret, which the next typed text takes. The browser types it as usual, and
 * it is formatted before the edit is read, so that both are one edit and the DOM needs no placeholder.
 */
export class WaitingFormats {
  private readonly formats = new Map<string, WaitingFormat>();
  /** The caret's position. It is unknown during the edit in which a format is chosen. */
  private position?: number;
  /** Positions cannot be compared during a key: tracking may be showing the text without its deletions. */
  private isInKey = false;
  private isComposing = false;
  /** Until its `input`. If the app hears that first, the edit is read before the text is formatted. */
  private typing?: InputEvent;
  /** Where the composed text ends. The caret may have left by the time that it is confirmed. */
  private composedTo = 0;

  /** `onEnd` is called when formats stop waiting, which the toolbar must show. */
  constructor(
    private readonly editor: Editor,
    private readonly onEnd: () => void,
  ) {
    editor.listen('keydown', (event) => {
      const { key, ctrlKey, metaKey, isComposing } = event;
      if (this.formats.size === 0 || isComposing) return;
      this.isInKey = false;
      if (MOVING_KEY.test(key) && !isInputMethodKey(event)) this.end();
      this.endIfMoved();
      this.isInKey = !ctrlKey && !metaKey;
    });
    for (const type of ['keyup', 'focusout', 'pointerdown'] as const)
      editor.listen(type, () => (this.isInKey = false));
    editor.listen('beforeinput', (event) => {
      this.endIfMoved();
      this.typing = event.inputType === 'insertText' ? event : undefined;
    });
    editor.listen('input', (event) => this.onInput(event as InputEvent));
    editor.listen('compositionstart', () => this.onCompositionStart());
    editor.listen('compositionend', () => {
      this.isComposing = false;
      this.fulfil(this.position ?? Infinity, this.composedTo);
    });
    editor.on('selection', () => this.endIfMoved());
    editor.on('edit', () => this.endUnlessBreak());
    // Someone else's edit moves the caret with its text.
    editor.on('change', () => this.isComposing || this.anchor());
    editor.on('load', () => this.formats.clear());
  }

  get isEmpty(): boolean {
    return this.formats.size === 0;
  }

  /** `undefined` if nothing waits under this name. */
  valueOf(name: string): string | null | undefined {
    return this.formats.has(name) && !this.hasMoved() ? this.formats.get(name)?.value : undefined;
  }

  /** Call `anchor` once the edit under way has ended. */
  add(name: string, format: WaitingFormat): void {
    if (name === 'clear') this.formats.clear();
    // They are applied in the order in which they were last chosen.
    this.formats.delete(name);
    this.formats.set(name, format);
    this.position = undefined;
  }

  anchor(): void {
    if (this.isEmpty) return;
    this.position = this.editor.getSelection().end;
    this.composedTo = 0;
  }

  endIfMoved(): void {
    if (!this.isEmpty && this.hasMoved()) this.end();
  }

  /** Formats the text between two positions, if there is any. */
  fulfil(start: number, end: number): void {
    if (this.isEmpty || end <= start) return;
    const { editor } = this;
    const formats = new Map(this.formats);
    this.formats.clear();
    const caret = editor.getSelection();
    for (const { apply } of formats.values()) {
      editor.setSelection({ start, end });
      apply();
    }
    editor.setSelection(caret);
    // Browsers type outside a link at its end, so each letter has to be added to it.
    const link = formats.get('link');
    if (link?.value) this.formats.set('link', link);
    this.position = end;
  }

  private end(): void {
    this.formats.clear();
    this.onEnd();
  }

  private onCompositionStart(): void {
    const { position = -1 } = this;
    const { start, end } = this.isEmpty ? { start: 0, end: 0 } : this.editor.getSelection();
    // Android's keyboards compose the word at the caret again, and select it for that.
    if (start === end || position < start || position > end) {
      this.endIfMoved();
      this.anchor();
    }
    this.isComposing = true;
    this.composedTo = 0;
  }

  private onInput({ inputType, data }: InputEvent): void {
    this.typing = undefined;
    if (this.isEmpty) return;
    const { end } = this.editor.getSelection();
    if (this.isComposing) this.composedTo = end;
    else if (inputType === 'insertText' && data) this.fulfil(end - data.length, end);
  }

  private hasMoved(): boolean {
    if (this.position === undefined || this.isInKey || this.isComposing) return false;
    const { start, end } = this.editor.getSelection();
    return start !== this.position || end !== start;
  }

  /** The formats outlast Enter, and an edit that leaves the caret where it is. */
  private endUnlessBreak(): void {
    const { editor, position } = this;
    if (this.isEmpty || position === undefined || this.isComposing) return;
    if (this.typing && !this.typing.defaultPrevented) return;
    const { start, end } = editor.getSelection();
    if (start === position && end === start) return;
    this.formats.delete('link');
    const isBreak =
      start === position + 1 &&
      end === start &&
      !holdsContent(editor.rangeAt({ start: position, end }));
    if (!isBreak) this.formats.clear();
  }
}

function holdsContent(range: Range): boolean {
  const holder = range.startContainer.ownerDocument?.createElement('div');
  holder?.append(range.cloneContents());
  return !!holder && hasContent(holder) && holder.textContent !== '\n';
}
