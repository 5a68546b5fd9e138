import {
  ɵisInputMethodKey as isInputMethodKey,
  ɵliveRange as liveRange,
  ɵselectedRange as selectedRange,
} from 'ngx-quire/document';
import {
  ɵcanBrowserEdit as canBrowserEdit,
  ɵcanBrowserType as canBrowserType,
  ɵdeleteAt as deleteAt,
  ɵdeleteSelection as deleteSelection,
  ɵtouchesAtom as touchesAtom,
  ɵtypeText as typeText,
} from 'ngx-quire/editing/keys';
import type { Editor } from '../../api/editor';
import type { EditorContent } from '../content/editor-content';
import type { EditorFormats } from '../formats/editor-formats';

/** The inputs that act at the selection. A drag or a correction has a target of its own. */
const AT_SELECTION = /^(?:insert(?:Text|Paragraph|LineBreak)|delete(?:Content|Word|\w+Line))/;
/** The inputs that replace a text near the caret. */
const CORRECTION = /^insert(?:ReplacementText|Transpose)$/;

const isPrintable = (event: KeyboardEvent): boolean =>
  [...event.key].length === 1 &&
  !event.metaKey &&
  (!event.ctrlKey || event.getModifierState('AltGraph'));

/** Turns keys into commands. The browser keeps typing at a caret, composition and moving the caret. */
export class Keys {
  private isDeleting = false;

  constructor(
    private readonly editor: Editor,
    private readonly content: EditorContent,
    private readonly formats: EditorFormats,
  ) {}

  /** Hears `beforeinput` after the engine and the app's native handlers. Returns the clean-up. */
  listen(): () => void {
    const tree = this.editor.root.getRootNode();
    const listener = (event: Event): void => this.handleInput(event as InputEvent);
    tree.addEventListener('beforeinput', listener);
    return () => tree.removeEventListener('beforeinput', listener);
  }

  /** Returns whether the engine must leave the key alone. */
  handleKey(event: KeyboardEvent): boolean {
    const { editor, content } = this;
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    if (isInputMethodKey(event) || !this.concerns(event)) return false;
    if (isPrintable(event)) {
      // An engine that shows its own selection of a picture or cells has taken the browser's away.
      const range = selectedRange(editor.root);
      const getsNoInput =
        !range || touchesAtom(range, editor.root) || editor.getSelectedCells().length > 0;
      if (getsNoInput && !ctrlKey && !altKey && this.type(key)) event.preventDefault();
      return true;
    }
    // Ctrl+Enter is the app's, though TinyMCE would break the line.
    if (key === 'Enter' && (ctrlKey || metaKey)) event.preventDefault();
    // With these, it is for the browser to say how much goes. Shift+Delete cuts.
    if (ctrlKey || metaKey || (altKey && key !== 'Enter') || (key === 'Delete' && shiftKey))
      return /^(?:Backspace|Delete)$/.test(key);
    const isDone =
      key === 'Enter'
        ? content.insertBreak(shiftKey ? 'line' : 'block')
        : /^(?:Backspace|Delete)$/.test(key) &&
          this.delete(key === 'Delete' ? 'forward' : 'backward');
    if (isDone) event.preventDefault();
    return isDone;
  }

  /** On-screen keyboards say what they mean only here. */
  private handleInput(event: InputEvent): void {
    const { inputType, cancelable } = event;
    const isAtSelection = AT_SELECTION.test(inputType);
    if (!(isAtSelection || CORRECTION.test(inputType)) || !this.concerns(event)) return;
    // Android's keyboards may send Enter while they still compose the word before it.
    if (event.isComposing && !/^insert(?:Paragraph|LineBreak)$/.test(inputType)) return;
    if (cancelable && this.carryOut(event)) return event.preventDefault();
    if (!isAtSelection) return;
    if (!cancelable) this.switchTo(inputType.startsWith('delete'));
    this.content.flow.prepare(inputType === 'insertText');
  }

  private carryOut(event: InputEvent): boolean {
    const { editor, content } = this;
    const { inputType, data, dataTransfer } = event;
    if (inputType === 'insertText')
      return (
        !!data && (data.includes('\n') ? this.typeLines(data) : this.type(data, event.isTrusted))
      );
    if (inputType === 'insertParagraph') return content.insertBreak('block');
    if (inputType === 'insertLineBreak') return content.insertBreak('line');
    // A keyboard that edits without a key keeps its own copy of the text, and may not heed a cancelled event.
    if (canBrowserEdit(event, editor.getRange(), editor.root)) return false;
    const [target] = event.getTargetRanges?.() ?? [];
    const reach =
      target && editor.root.contains(target.startContainer) ? liveRange(target) : undefined;
    const direction = inputType.endsWith('Forward') ? 'forward' : 'backward';
    if (inputType.startsWith('deleteContent')) return this.delete(direction);
    if (inputType.startsWith('delete')) return this.delete(direction, reach);
    const text = data ?? dataTransfer?.getData('text/plain');
    return !!text && this.correct(reach ?? editor.getRange(), text);
  }

  /** Dictation, and a keyboard's own clipboard, send lines as typed text. */
  private typeLines(text: string): boolean {
    const { editor, content } = this;
    const lines = text.replace(/\r?\n$/, '');
    content.transact(() => {
      if (lines) editor.insertText(lines);
      if (lines !== text) content.insertBreak('block');
    }, true);
    return true;
  }

  /** Autocorrect replaces a word that the caret has already left, and the caret stays where it is. */
  private correct(word: Range, text: string): boolean {
    const { editor, content } = this;
    const caret = editor.getSelection();
    editor.setSelection(word);
    const distance = Math.max(caret.start - editor.getSelection().end, 0);
    const isDone = content.run((target) => typeText(target, text));
    const start = editor.getSelection().end + distance;
    if (isDone && distance > 0) editor.setSelection({ start, end: start });
    return isDone;
  }

  /** Returns false if the browser can be left to type. It never does for an event that a script has made. */
  private type(text: string, wouldBrowserType = true): boolean {
    const { content, editor } = this;
    this.switchTo(false);
    const range = editor.wrapper.getRange();
    const isPlain = wouldBrowserType && range && canBrowserType(range, editor.root);
    if (isPlain && editor.getSelectedCells().length === 0 && !content.flow.mustPrepareTyping())
      return false;
    let hasTyped = false;
    const insert = (): boolean =>
      (hasTyped = content.run((target) => typeText(target, text), 'typing'));
    this.formats.type(insert, 'typing');
    return hasTyped;
  }

  /** `reach` is what the browser would delete, such as a word. */
  private delete(direction: 'backward' | 'forward', reach?: Range): boolean {
    const { content, editor } = this;
    this.switchTo(true);
    // At a line's edge the browser's range holds no text, and says nothing of items or quotes.
    if (!reach?.toString() || !editor.getRange().collapsed)
      return content.run((target) => deleteAt(target, direction), 'typing');
    editor.setSelection(reach);
    return content.run(deleteSelection, 'typing');
  }

  /** A run of typing is one undo step, and a run of deleting another. */
  private switchTo(isDeleting: boolean): void {
    if (isDeleting !== this.isDeleting) this.content.flow.endStep();
    this.isDeleting = isDeleting;
  }

  /** A form field among the content keeps its keys. */
  private concerns(event: Event): boolean {
    const { editor } = this;
    const target = event.target as Element;
    const isOurs =
      editor.root.contains(target) && !target.closest('input, textarea, select, button');
    return isOurs && !event.defaultPrevented && !editor.readonly();
  }
}
