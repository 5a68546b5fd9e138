import type { Editor } from '../../api/editor';
import type { Format } from '../../api/formats';

/** By `inputType`. A value that is left out comes with the event. */
const FORMATS: Partial<Record<string, readonly [name: Format, value?: string]>> = {
  formatBold: ['bold'],
  formatItalic: ['italic'],
  formatUnderline: ['underline'],
  formatStrikeThrough: ['strike'],
  formatSubscript: ['subscript'],
  formatSuperscript: ['superscript'],
  formatFontColor: ['color'],
  formatBackColor: ['backgroundColor'],
  formatFontName: ['fontFamily'],
  formatRemove: ['clear'],
  formatJustifyLeft: ['align', 'left'],
  formatJustifyCenter: ['align', 'center'],
  formatJustifyRight: ['align', 'right'],
  formatJustifyFull: ['align', 'justify'],
  formatIndent: ['indent'],
  formatOutdent: ['outdent'],
  insertUnorderedList: ['bulletList'],
  insertOrderedList: ['numberedList'],
};

/** Runs Quire's commands for the browser's own keys and menus. Returns the clean-up. */
export function takeBrowserFormats(editor: Editor): () => void {
  const take = (event: Event): void => {
    const { inputType, data } = event as InputEvent;
    const [name, value = data] = FORMATS[inputType] ?? [];
    if (!name || event.defaultPrevented || !event.cancelable) return;
    if (!editor.root.contains(event.target as Node)) return;
    event.preventDefault();
    editor.format(name, value);
  };
  // On the parent, so that the engine's handlers have had their turn to cancel it.
  const parent = editor.root.parentNode ?? editor.root;
  parent.addEventListener('beforeinput', take);
  return () => parent.removeEventListener('beforeinput', take);
}
