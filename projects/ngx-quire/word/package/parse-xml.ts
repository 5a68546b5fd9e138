import { DocxError, LIMITS } from '../errors';
import type { Pace } from '../pace';
import { Scope, XmlElement, decodeXml } from './xml-element';

// DOMParser cannot pause, and a server has none. This reads no DTD, and so expands no entity.

const START_TAG =
  /<([^\s/>!?"']{1,200})(?=[\s/>])([^"'<>]*(?:(?:"[^"]*"|'[^']*')[^"'<>]*){0,1000})>/y;
const TAGS_AT_ONCE = 2000;

const damaged = (at: number): DocxError =>
  new DocxError('damaged', { cause: new Error(`Malformed XML at character ${at}.`) });

/** A part's encoding, by its byte-order mark, or else by how `<` is spelt, or else by what it declares. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first === 0x3c && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second === 0x3c)) return 'utf-16be';
  const head = String.fromCharCode(...bytes.subarray(0, 100));
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(head)?.[1] ?? 'utf-8';
  return /^utf/i.test(declared) ? 'utf-8' : declared;
}

/** Node 20 reads windows-1252 as Latin-1, unless it comes as a stream. */
export const decodeWith = (decoder: TextDecoder, bytes: Uint8Array): string =>
  decoder.decode(bytes, { stream: decoder.encoding === 'windows-1252' });

export function decodeText(bytes: Uint8Array): string {
  try {
    return decodeWith(new TextDecoder(encodingOf(bytes), { fatal: true }), bytes);
  } catch (cause) {
    throw new DocxError('damaged', { cause });
  }
}

/** Gives the root element. `budget` is shared by the parts of one file. */
export async function parseXml(
  xml: string,
  pace: Pace,
  budget = { elements: LIMITS.elements },
  onProgress?: (fraction: number) => void,
): Promise<XmlElement> {
  const top = new XmlElement('', '', new Scope());
  const open = [top];
  const written = [''];
  const past = (end: string, from: number): number => {
    const at = xml.indexOf(end, from);
    if (at < 0) throw damaged(from);
    return at + end.length;
  };
  for (let at = 0, next; (next = xml.indexOf('<', at)) >= 0;) {
    const parent = open[open.length - 1];
    if (next > at && parent.children.length === 0) parent.text += decodeXml(xml.slice(at, next));
    const sign = xml[next + 1];
    if (sign === '/') {
      at = past('>', next);
      open.pop();
      if (xml.slice(next + 2, at - 1).trimEnd() !== written.pop() || open.length === 0)
        throw damaged(next);
    } else if (sign === '?') {
      at = past('?>', next);
    } else if (sign === '!' && xml.startsWith('<!--', next)) {
      at = past('-->', next + 4);
    } else if (sign === '!' && xml.startsWith('<![CDATA[', next)) {
      at = past(']]>', next);
      parent.text += xml.slice(next + '<![CDATA['.length, at - ']]>'.length);
    } else {
      START_TAG.lastIndex = next;
      const found = START_TAG.exec(xml);
      if (!found) throw damaged(next);
      at = START_TAG.lastIndex;
      const [, name, source] = found;
      const scope = source.includes('xmlns') ? new Scope(parent.scope, source) : parent.scope;
      const element = new XmlElement(scope.resolve(name), source, scope);
      parent.append(element);
      if (!source.endsWith('/')) {
        written.push(name);
        if (open.push(element) > LIMITS.depth) throw new DocxError('too-deep');
      }
    }
    if (sign === '/') continue;
    if (--budget.elements < 0) throw new DocxError('too-much-content');
    if (budget.elements % TAGS_AT_ONCE === 0 && pace.isDue) {
      onProgress?.(at / xml.length);
      await pace.rest();
    }
  }
  if (open.length > 1 || top.children.length !== 1) throw damaged(xml.length);
  return top.children[0];
}
