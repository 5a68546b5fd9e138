import type { Editor } from 'ngx-quire';
import { chipHtml } from './chips';

const TYPED = /\{\{\s?([^\s{}]+)\s?\}\}$/;
/** The longest name, with its braces and spaces. */
const REACH = 106;

/** Makes a chip of a `{{name}}` that is typed in full. One undo brings the letters back. */
export function convertTypedFields(editor: Editor, isKnown: (name: string) => boolean): void {
  let isClosing = false;
  const convert = (): void => {
    const { start, end } = editor.getSelection();
    const match = TYPED.exec(editor.getText({ start: Math.max(end - REACH, 0), end }));
    if (!match || start < end || !isKnown(match[1]) || editor.closest('code, pre')) return;
    editor.replace({ start: end - match[0].length, end }, chipHtml(match[1]));
  };
  editor.listen('beforeinput', ({ data }) => (isClosing = !!data?.endsWith('}')));
  editor.on('edit', ({ origin }) => {
    // Later, as the edit is still being announced.
    if (isClosing && origin === 'local') queueMicrotask(convert);
    isClosing = false;
  });
}
