// A sign is escaped only where CommonMark or GitHub could read it as markup.

/** Where a text stands. */
export interface Surroundings {
  readonly startsLine: boolean;
  readonly endsLine: boolean;
  readonly isInBrackets: boolean;
  /** In a link's text, no reader makes a link of an address. */
  readonly isInLink: boolean;
  readonly isBeforeLink: boolean;
  /** GitHub strikes through between single tildes too, so only a lone one is safe. */
  readonly hasTildes: boolean;
}

const SIGNS = /[\\`*~<&[\]@\t\n\f\r\xa0]|_+|:(?=\/\/)|(?<=mailto|xmpp):(?=\S)|(?<=www)\./gi;
const ENTITY = /&#?\w{1,32};/y;
/** Brackets that make no link, definition, task, footnote or alert. */
const PLAIN_BRACKETS = /\[(?![ xX]\]|[!^])[^[\]]*\](?![(:[])/y;
const BLOCK_START = /^(?:#{1,6}(?= |$)|>|[-+](?= |$)|(?:=+|[:| ]*-[-:| ]*)$)/;
/** Readers trim these. A vertical tab has no entity. */
const EDGE_SPACE = /[^\S\v]/;
const LETTER = /[\p{L}\p{N}]/u;

export const entityOf = (character: string): string =>
  character === '\xa0' ? '&nbsp;' : `&#${character.codePointAt(0)};`;

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

function escapeSign(sign: string, at: number, text: string, around: Surroundings): string {
  const before = text.charAt(at - 1);
  const after = text.charAt(at + sign.length);
  const unless = (isSafe: boolean): string => (isSafe ? sign : `\\${sign}`);
  switch (sign[0]) {
    case '\\':
      return unless(LETTER.test(after));
    case '*':
      return unless(before === ' ' && after === ' ');
    case '_':
      return LETTER.test(before) && LETTER.test(after) ? sign : '\\_'.repeat(sign.length);
    case '~':
      return unless(!around.hasTildes);
    case '<':
      return unless(after === ' ');
    case '&':
      return unless(!matchesAt(ENTITY, text, at));
    case '[':
      return unless(!around.isInBrackets && matchesAt(PLAIN_BRACKETS, text, at));
    case ']':
      return unless(!around.isInBrackets);
    case '@':
      return unless(around.isInLink || !/\S/.test(before) || !/\S/.test(after));
    case ':':
    case '.':
      return unless(around.isInLink);
    case '`':
      return unless(false);
    case '\xa0':
      return /\S/.test(before) && /\S/.test(after) ? sign : entityOf(sign);
    default:
      return entityOf(sign);
  }
}

/** Text as Markdown that gives the same text. */
export function escapeText(text: string, around: Surroundings): string {
  let escaped = text.replace(SIGNS, (sign, at: number) => escapeSign(sign, at, text, around));
  if (around.isBeforeLink && escaped.endsWith('!')) escaped = `${escaped.slice(0, -1)}\\!`;
  if (around.endsLine && EDGE_SPACE.test(escaped.slice(-1)))
    escaped = escaped.slice(0, -1) + entityOf(escaped.slice(-1));
  if (!around.startsLine) return escaped;
  if (EDGE_SPACE.test(escaped.charAt(0))) return entityOf(escaped[0]) + escaped.slice(1);
  return BLOCK_START.test(escaped)
    ? `\\${escaped}`
    : escaped.replace(/^(\d{1,9})(?=[.)](?: |$))/, '$1\\');
}

export function codeSpan(code: string): string {
  const taken = new Set(code.match(/`+/g));
  let fence = '`';
  while (taken.has(fence)) fence += '`';
  const isPadded =
    /^`|`$/.test(code) || (code[0] === ' ' && code.endsWith(' ') && /[^ ]/.test(code));
  return isPadded ? `${fence} ${code} ${fence}` : fence + code + fence;
}

const escapeLiteral = (text: string, signs: RegExp): string =>
  text
    .replace(/\\|&(?=#?\w{1,32};)/g, '\\$&')
    .replace(signs, '\\$&')
    .replace(/[\t\n\f\r]/g, entityOf);

/** The round brackets of a link or a picture. */
export function destination(address: string, title: string | undefined): string {
  const isBare = address ? !/[\s\p{Cc}<>]/u.test(address) : title === undefined;
  const isBalanced = !/[()]/.test(address.replace(/\([^()]*\)/g, ''));
  const written = isBare
    ? escapeLiteral(address, isBalanced ? /[<>]/g : /[()]/g)
    : `<${escapeLiteral(address, /[<>]/g)}>`;
  return title === undefined ? `(${written})` : `(${written} "${escapeLiteral(title, /"/g)}")`;
}
