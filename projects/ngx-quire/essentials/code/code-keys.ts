import type { Editor } from 'ngx-quire';
import { ɵisInputMethodKey as isInputMethodKey } from 'ngx-quire/document';
import { ɵconsume as consume, ɵinterceptKeys as interceptKeys } from 'ngx-quire/editing';
import { onLineMark, removeLineMark } from '../line-mark';
import { breakIndented, isIndented, pressTab, selectedCode } from './indentation';

const FENCE = /^``` *([a-z\d][\w+#.-]{0,29})? *$/i;

/**
 * Tab indents only for someone who is at work in the text. It passes through a field that it has just
 * come into, and leaves after Escape, so it traps nobody.
 */
export function indentOnTab(editor: Editor, step: string): void {
  let isAtWork = false;
  editor.on('edit', () => (isAtWork = true));
  editor.on('blur', () => (isAtWork = false));
  editor.listen('pointerdown', () => (isAtWork = true));
  // A popup that Escape closes keeps the `keydown` to itself.
  editor.listen('keyup', ({ key }) => (isAtWork &&= key !== 'Escape'));
  editor.listen('keydown', (event) => {
    const { key, code, shiftKey, ctrlKey, metaKey, altKey, defaultPrevented } = event;
    // WebKit on Linux has no name for Shift+Tab.
    const isTab = [key, code].some((key) => key === 'Tab');
    if (!isTab && key !== 'Escape') return void (isAtWork ||= key !== 'Shift');
    if (ctrlKey || metaKey || altKey || defaultPrevented || isInputMethodKey(event)) return;
    if (!isAtWork || editor.readonly() || !selectedCode(editor)) return;
    // The Escape that frees Tab must not also close a dialog around the field.
    consume(event);
    if (!isTab) isAtWork = false;
    else if (shiftKey) editor.format('outdent');
    else editor.transact(() => pressTab(editor, step), { atSelection: true });
  });
}

export function keepIndentOnEnter(editor: Editor): void {
  interceptKeys(editor, (key) => {
    if (key === 'space' || !isIndented(editor)) return false;
    editor.transact(() => breakIndented(editor), { atSelection: true });
    return true;
  });
}

/** Three backticks, a language if any, and Enter. */
export function addFencePattern(editor: Editor): void {
  onLineMark(editor, 'enter', FENCE, ({ before, after }) => {
    if (after) return false;
    const start = (): void => {
      editor.format('block', 'pre');
      if (!editor.closest('pre')) return;
      removeLineMark(editor, before.length);
      const language = FENCE.exec(before)?.[1];
      if (language) editor.format('codeLanguage', language.toLowerCase());
    };
    editor.transact(start, { atSelection: true });
    return true;
  });
}
