import type { Editor } from 'ngx-quire';
import { ɵPENDING as PENDING } from 'ngx-quire/document';
import { BLANK } from './placeholders';
import type { Placeholders } from './placeholders';

const IMAGE_TAG = /<img\b(?:"[^"]*"|[^">])*>/g;
const EMBEDDED = / src="data:(image\/(png|jpeg|gif|webp|avif));base64,([^"]+)"/;

function fileOf(tag: string): File | undefined {
  const [, type, extension, data] = EMBEDDED.exec(tag) ?? [];
  if (!data || tag.includes(PENDING)) return undefined;
  try {
    return new File(
      [Uint8Array.from(atob(data), (sign) => sign.charCodeAt(0))],
      `picture.${extension}`,
      { type },
    );
  } catch {
    return undefined;
  }
}

/** Uploads the pictures that are embedded in pasted HTML, such as Word's. */
export function uploadPastedPictures(editor: Editor, placeholders: Placeholders): void {
  let isPasting = false;
  editor.addPasteFilter((html) => {
    isPasting = true;
    queueMicrotask(() => (isPasting = false));
    return html;
  });
  // A content filter, so that it comes after every paste filter.
  editor.addContentFilter((html) => {
    if (!isPasting || editor.sharing()?.cipher) return html;
    return html.replace(IMAGE_TAG, (tag) => {
      const file = fileOf(tag);
      return file ? tag.replace(EMBEDDED, ` src="${BLANK}" ${placeholders.register(file)}`) : tag;
    });
  });
}
