import { ɵisText as isText, ɵselectedRange as selectedRange } from 'ngx-quire/document';
import {
  ɵcanBrowserType as canBrowserType,
  ɵdeleteAt as deleteAt,
  ɵdeleteSelection as deleteSelection,
  ɵtouchesAtom as touchesAtom,
  ɵtypeText as typeText,
} from 'ngx-quire/editing/keys';
import type { Editor } from '../../api/editor';
import type { EditorContent } from '../content/editor-content';
import type { EditorFormats } from '../formats/editor-formats';

/** The `keyCode` of a key that an input method has taken. Safari gives it to the Enter that confirms, too. */
export const INPUT_METHOD_KEY = 229;

/** The inputs that act at the selection. A drag or a spelling fix has a target of its own. */
const AT_SELECTION = /^(?:insert(?:Text|Paragraph|LineBreak)|delete(?:Content|Word|\w+Line))/;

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
    if (event.isComposing || event.keyCode === INPUT_METHOD_KEY || !this.concerns(event))
      return false;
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
    if (event.isComposing || !AT_SELECTION.test(event.inputType) || !this.concerns(event)) return;
    if (event.cancelable && this.carryOut(event)) event.preventDefault();
    else this.content.flow.prepare(event.inputType === 'insertText');
  }

  private carryOut(event: InputEvent): boolean {
    const { inputType, data } = event;
    if (inputType === 'insertText') return !!data && this.type(data);
    if (inputType.startsWith('insert'))
      return this.content.insertBreak(inputType === 'insertParagraph' ? 'block' : 'line');
    const [reach] = event.getTargetRanges?.() ?? [];
    const isInText =
      reach &&
      !reach.collapsed &&
      reach.startContainer === reach.endContainer &&
      isText(reach.startContainer);
    // A keyboard that deletes without a key keeps its own copy of the text, and may not heed a cancelled event.
    if (isInText && inputType.startsWith('deleteContent')) return false;
    return this.delete(inputType.endsWith('Forward') ? 'forward' : 'backward', reach);
  }

  /** Returns false if the browser can be left to type. */
  private type(text: string): boolean {
    const { content, editor } = this;
    this.switchTo(false);
    const range = editor.wrapper.getRange();
    const isPlain = range && canBrowserType(range, editor.root);
    if (isPlain && editor.getSelectedCells().length === 0 && !content.flow.mustPrepareTyping())
      return false;
    let hasTyped = false;
    const insert = (): boolean =>
      (hasTyped = content.run((target) => typeText(target, text), 'typing'));
    this.formats.type(insert, 'typing');
    return hasTyped;
  }

  /** `reach` is what the browser would delete, such as a word. */
  private delete(direction: 'backward' | 'forward', reach?: StaticRange): boolean {
    const { content, editor } = this;
    this.switchTo(true);
    const text = reach && editor.root.contains(reach.startContainer) && this.rangeOf(reach);
    // At a line's edge the browser's range holds no text, and says nothing of items or quotes.
    if (!text || !text.toString() || !editor.getRange().collapsed)
      return content.run((target) => deleteAt(target, direction), 'typing');
    editor.setSelection(text);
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

  private rangeOf({ startContainer, startOffset, endContainer, endOffset }: StaticRange): Range {
    const range = this.editor.root.ownerDocument.createRange();
    range.setStart(startContainer, startOffset);
    range.setEnd(endContainer, endOffset);
    return range;
  }
}
