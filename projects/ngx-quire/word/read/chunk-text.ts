import { decodeWith } from '../package/parse-xml';

const MARKS = Object.entries({
  'utf-8': '\xef\xbb\xbf',
  'utf-16le': '\xff\xfe',
  'utf-16be': '\xfe\xff',
});
const CHUNK = 8192;

/** One character for each byte. */
export function binaryOf(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK));
  return text;
}

export function bytesOf(binary: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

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
  const head = binaryOf(bytes.subarray(0, 2048));
  const marked = MARKS.find(([, mark]) => head.startsWith(mark))?.[0];
  const wide = head[1] === '\0' ? 'utf-16le' : head[0] === '\0' ? 'utf-16be' : undefined;
  const declared = charset ?? charsetIn(/<meta\b[^<>]*charset[^<>]*/i.exec(head)?.[0] ?? '');
  return (
    decodeAs(marked ?? wide ?? 'utf-8', bytes) ??
    decodeAs(declared, bytes) ??
    decodeWith(new TextDecoder('windows-1252'), bytes)
  );
}
