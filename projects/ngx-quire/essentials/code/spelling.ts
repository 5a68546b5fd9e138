import type { Editor } from 'ngx-quire';
import { ɵadoptSheet as adoptSheet } from 'ngx-quire/document';

const STYLES =
  '.quire-editable pre::spelling-error, .quire-editable pre ::spelling-error { text-decoration: none; }';

/** Takes the spell checker's lines off code. The attribute `spellcheck` would enter the value. Returns the clean-up. */
export function hideSpellingErrors(editor: Editor): () => void {
  let removeStyles: (() => void) | undefined;
  editor.on('ready', () => {
    // jsdom has none.
    if (!editor.root.ownerDocument.adoptedStyleSheets) return;
    const { sheet, remove } = adoptSheet(editor.root);
    sheet.replaceSync(STYLES);
    removeStyles = remove;
  });
  return () => removeStyles?.();
}
