import { toBinary } from '../binary';
import { decodeWith } from '../package/parse-xml';

const WIDE_MARKS = Object.entries({ 'utf-16le': '\xff\xfe', 'utf-16be': '\xfe\xff' });

/** As much of a file as tells its format and its encoding. */
export const headOf = (bytes: Uint8Array): string => toBinary(bytes.subarray(0, 2048));

export const charsetIn = (text: string): string | undefined =>
  /charset\s*=\s*["']?([\w:.-]+)/i.exec(text)?.[1];

function decodeAs(encoding: string | undefined, bytes: Uint8Array): string | undefined {
  try {
    return encoding && decodeWith(new TextDecoder(encoding, { fatal: true }), bytes);
  } catch {
    return undefined;
  }
}

/**
 * Goes by the byte-order mark, or else by what the text declares. Exporters often declare a code page
 * and write UTF-8, which bytes hardly ever spell by chance, so that is tried before it.
 */
export function decodeChunk(bytes: Uint8Array, charset?: string): string {
  const head = headOf(bytes);
  const marked = WIDE_MARKS.find(([, mark]) => head.startsWith(mark))?.[0];
  const wide = head[1] === '\0' ? 'utf-16le' : head[0] === '\0' ? 'utf-16be' : undefined;
  const declared = charset ?? charsetIn(/<meta\b[^<>]*charset[^<>]*/i.exec(head)?.[0] ?? '');
  return (
    decodeAs(marked ?? wide ?? 'utf-8', bytes) ??
    decodeAs(declared, bytes) ??
    decodeWith(new TextDecoder('windows-1252'), bytes)
  );
}
