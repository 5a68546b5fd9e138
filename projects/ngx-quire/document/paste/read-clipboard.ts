import type { Clipboard, Pasted, Reader } from './clipboard';
import { readOffice } from './office/read-office';
import { readCodeEditor } from './web/read-code-editor';
import { readWeb } from './web/read-web';

/** The first that knows the clipboard reads it. */
const READERS: readonly Reader[] = [readCodeEditor, readOffice, readWeb];

/** Turns what another program has copied into Quire's own markup. */
export function readClipboard(clipboard: Clipboard): Pasted {
  for (const read of READERS) {
    const pasted = read(clipboard);
    if (pasted) return pasted;
  }
  return { html: clipboard.html };
}
