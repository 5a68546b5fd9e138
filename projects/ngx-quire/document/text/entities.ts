import { trustedHtml } from './trusted-html';

const ENTITY = /&(?:#(\d+);?|#x([\da-f]+);?|(amp|lt|gt|quot|nbsp)(?![a-z\d]*;)|([a-z][a-z\d]+);)/gi;

/** The entities of canonical HTML, and those that are blank or part words. */
const NAMED = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: '\u00a0',
    ensp: '\u2002',
    emsp: '\u2003',
    thinsp: '\u2009',
    shy: '\u00ad',
    zwnj: '\u200c',
    zwj: '\u200d',
    lrm: '\u200e',
    rlm: '\u200f',
    ndash: '–',
    mdash: '—',
  }),
);

export function decodeEntities(raw: string): string {
  if (!raw.includes('&')) return raw;
  return raw.replace(ENTITY, (_all, decimal?: string, hex?: string, bare?: string, name = '') => {
    if (!decimal && !hex) return decodeName(bare ?? name);
    const code = decimal ? Number(decimal) : parseInt(hex ?? '', 16);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
  });
}

function decodeName(name: string): string {
  const known = NAMED.get(name);
  if (known) return known;
  // The full table is larger than the library. Browsers have it; a server counts one letter.
  if (typeof document === 'undefined') return 'x';
  const decoder = document.createElement('textarea');
  decoder.innerHTML = trustedHtml(`&${name};`);
  if (decoder.value.length <= 2) NAMED.set(name, decoder.value);
  return decoder.value;
}
