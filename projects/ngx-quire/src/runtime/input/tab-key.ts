import { ɵisInputMethodKey as isInputMethodKey } from 'ngx-quire/document';
import { ɵcanIndentItem as canIndentItem } from 'ngx-quire/editing';
import {
  ɵcornerCells as cornerCells,
  ɵhasPreviousCell as hasPreviousCell,
  ɵselectNextCell as selectNextCell,
  ɵselectPreviousCell as selectPreviousCell,
} from 'ngx-quire/editing/tables';
import type { Editor } from '../../api/editor';
import { tellingRefusal } from '../../built-ins/table-commands';
import type { EditorContent } from '../content/editor-content';
import { capture } from '../dom-events';
import { revealCaret } from '../selection/reveal';

/** WebKit on Linux has no name for Shift+Tab. */
const isTab = ({ key, code }: KeyboardEvent): boolean =>
  key === 'Tab' || (key === 'Unidentified' && code === 'Tab');

/** Tab nests an item or goes to the next cell while it can, and else leaves the field. Straight after Escape it always leaves. */
export class TabKey {
  /** The Escape that has freed the next Tab. */
  private escape?: Event;

  constructor(
    private readonly editor: Editor,
    private readonly content: EditorContent,
  ) {}

  /** Returns the clean-up. */
  listen(): () => void {
    const { editor } = this;
    const { element, root } = editor;
    const forget = (): void => (this.escape = undefined);
    const noteKey = (event: KeyboardEvent): void => {
      if (isInputMethodKey(event)) forget();
      else if (event.key === 'Escape' && root.contains(event.target as Node)) this.escape ??= event;
      else if (!isTab(event) && event.key !== 'Shift') forget();
    };
    // In a table, Escape is the way on to the next field, so the first must not close a dialog around this one.
    const keepFromDialog = (event: Event): void => {
      if (event !== this.escape || editor.readonly() || !editor.closest('td, th')) return;
      event.preventDefault();
      event.stopPropagation();
    };
    // Full screen takes Escape before the root hears it.
    const area = element.contains(root) ? element : root.ownerDocument;
    element.addEventListener('keydown', keepFromDialog);
    const stops = [
      capture(area, 'keydown', noteKey),
      capture(area, 'pointerdown', forget),
      editor.on('blur', forget),
      // A read-only engine passes on no key, and may still keep this one.
      editor.listen('keydown', (event) => {
        if (isTab(event) && editor.readonly()) event.stopImmediatePropagation();
      }),
      () => element.removeEventListener('keydown', keepFromDialog),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Returns whether the engine must leave the key alone. */
  handleKey(event: KeyboardEvent): boolean {
    const { ctrlKey, metaKey, altKey, shiftKey, defaultPrevented } = event;
    if (
      !isTab(event) ||
      ctrlKey ||
      metaKey ||
      altKey ||
      isInputMethodKey(event) ||
      defaultPrevented
    )
      return false;
    const isFreed = !!this.escape;
    this.escape = undefined;
    if (isFreed || (event.target as Element).closest('input, textarea, select, button'))
      return true;
    if (!this.nest(shiftKey) && !this.changeCell(shiftKey))
      return this.reachesItemOrCell() || this.isAtRule();
    event.preventDefault();
    return true;
  }

  /** An engine would nest the item or change the cell, wherever the selection starts. */
  private reachesItemOrCell(): boolean {
    const { editor } = this;
    const selector = 'li, td, th';
    return !!(
      editor.closest(selector) ?? editor.getRange().cloneContents().querySelector(selector)
    );
  }

  /** Froala cancels every key there. */
  private isAtRule(): boolean {
    const { startContainer, startOffset } = this.editor.getRange();
    return startContainer.childNodes[startOffset]?.nodeName === 'HR';
  }

  private nest(backwards: boolean): boolean {
    const target = this.content.target();
    const format = backwards ? 'outdent' : 'indent';
    const spansCells = target.cells.length > 0 || cornerCells(target).length > 1;
    if (spansCells || !canIndentItem(target, format)) return false;
    this.editor.format(format);
    return true;
  }

  private changeCell(backwards: boolean): boolean {
    const { editor, content } = this;
    const target = content.target();
    if (backwards ? !hasPreviousCell(target) : cornerCells(target).length === 0) return false;
    content.run(tellingRefusal(editor, backwards ? selectPreviousCell : selectNextCell));
    revealCaret(editor.getRange());
    return true;
  }
}
