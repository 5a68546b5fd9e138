import { escapeHtml, isSafeLink } from 'ngx-quire/document';
import { NAME, PLACEHOLDERS } from './names';

/** An attribute as a browser reads it, with any quotes or none. */
const ATTRIBUTE = /([^\s/>=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;
/** In other attributes, such as `style` and `onclick`, no escaping keeps a value mere text. */
const TEXT_ATTRIBUTE = /^(?:alt|title|aria-label)$/;
const ADDRESS_ATTRIBUTES = new Map([
  ['a', 'href'],
  ['img', 'src'],
]);
/** A browser or a word processor may have encoded the braces of an address. */
const ENCODED = new RegExp(`%7B%7B(${NAME})%7D%7D`, 'giu');
const LONE_SURROGATE = /\p{Cs}/gu;

type Lookup = (name: string) => string;

/** The attributes of a start tag, by their names in lower case. Entities are not decoded. */
export const attributesOf = (tag: string): Map<string, string> =>
  new Map(
    Array.from(tag.matchAll(ATTRIBUTE), ([, name, double, single, bare]) => [
      name.toLowerCase(),
      double ?? single ?? bare ?? '',
    ]),
  );

/** A field at the start gives the address itself. Any other is one part of it. */
function fillAddress(address: string, lookUp: Lookup): string | undefined {
  const kept = /^(?:mailto|tel|sms):[^?]*$/i.test(address) ? /%40|%2B/g : undefined;
  const filled = address.replace(PLACEHOLDERS, (_all, name: string, at: number) => {
    if (at === 0) return escapeHtml(lookUp(name));
    const part = encodeURIComponent(lookUp(name).replace(LONE_SURROGATE, '\ufffd'));
    return kept ? part.replace(kept, decodeURIComponent) : part;
  });
  // An entity could spell a part of the scheme.
  return isSafeLink(filled) && !/^[^/?#:]*&/.test(filled) ? filled : undefined;
}

/** Fills a start tag's addresses and texts. An address that could run script is left out. */
export function fillAttributes(tag: string, element: string, lookUp: Lookup): string {
  if (!/\{\{|%7B%7B/i.test(tag)) return tag;
  return tag.replace(ATTRIBUTE, (source, name: string, ...quoted: (string | undefined)[]) => {
    const isAddress = ADDRESS_ATTRIBUTES.get(element) === name.toLowerCase();
    if (!isAddress && !TEXT_ATTRIBUTE.test(name.toLowerCase())) return source;
    const written = (quoted[0] ?? quoted[1] ?? quoted[2] ?? '').replaceAll('"', '&quot;');
    const value = isAddress ? written.replace(ENCODED, '{{$1}}') : written;
    if (value.search(PLACEHOLDERS) < 0) return source;
    const filled = isAddress
      ? fillAddress(value, lookUp)
      : value.replace(PLACEHOLDERS, (_all, field: string) => escapeHtml(lookUp(field)));
    return filled === undefined ? '' : `${name}="${filled}"`;
  });
}
