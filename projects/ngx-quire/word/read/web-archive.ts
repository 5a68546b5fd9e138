import { fromBinary, toBinary } from '../binary';
import { charsetIn, decodeChunk } from './chunk-text';

/** A page, with the files that it may name. */
export interface WebPage {
  readonly html: string;
  readonly fileAt?: (address: string) => Uint8Array<ArrayBuffer> | undefined;
}

interface MimePart {
  readonly headers: ReadonlyMap<string, string>;
  readonly body: string;
}

export const isWebArchive = (head: string): boolean =>
  /^(?:\xef\xbb\xbf)?\s*[\w-]+:/.test(head) && /^\W*(?:mime-version|content-type):/im.test(head);

function partOf(source: string): MimePart {
  const text = source.replace(/^(?:\xef\xbb\xbf)?\s*/, '');
  const gap = /\r?\n\r?\n/.exec(text);
  const lines = text.slice(0, gap?.index).split(/\r?\n(?![ \t])/);
  const headers = new Map(
    lines.map((line) => {
      const colon = line.indexOf(':');
      return [line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim()];
    }),
  );
  return { headers, body: gap ? text.slice(gap.index + gap[0].length) : '' };
}

function contentOf({ headers, body }: MimePart): Uint8Array<ArrayBuffer> {
  const encoding = headers.get('content-transfer-encoding')?.toLowerCase();
  if (encoding === 'base64') {
    const digits = body.replace(/[^a-z\d+/]/gi, '');
    // One digit left over is no byte, and `atob` would throw.
    return fromBinary(atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits));
  }
  if (encoding !== 'quoted-printable') return fromBinary(body);
  return fromBinary(
    body.replace(/=(?:\r?\n|([\dA-F]{2}))/g, (_all, hex?: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : '',
    ),
  );
}

function resolve(address: string, base: string | undefined): string {
  try {
    return new URL(address, new URL(base ?? '', 'file:///')).href;
  } catch {
    return address;
  }
}

/** Reads MHTML. Nothing if it has no page. */
export function readWebArchive(bytes: Uint8Array): WebPage | undefined {
  const whole = partOf(toBinary(bytes));
  const [, quoted, bare] =
    /boundary\s*=\s*(?:"([^"]+)"|([^\s;]+))/i.exec(whole.headers.get('content-type') ?? '') ?? [];
  const boundary = quoted ?? bare;
  const parts = boundary ? whole.body.split(`--${boundary}`).slice(1).map(partOf) : [whole];
  const page = parts.find(({ headers }) => /^text\/html/i.test(headers.get('content-type') ?? ''));
  if (!page) return undefined;

  const base = page.headers.get('content-location');
  const files = new Map<string, MimePart>();
  for (const part of parts) {
    const location = part.headers.get('content-location');
    const id = part.headers.get('content-id');
    if (location) files.set(resolve(location, base), part);
    if (id) files.set(`cid:${id.replace(/^<|>$/g, '')}`, part);
  }
  return {
    html: decodeChunk(contentOf(page), charsetIn(page.headers.get('content-type') ?? '')),
    fileAt: (address) => {
      const file = files.get(resolve(address, base));
      return file && contentOf(file);
    },
  };
}
