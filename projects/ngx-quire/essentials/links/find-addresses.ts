import { find } from 'linkifyjs';
import { isSafeLink } from 'ngx-quire/document';

export interface Address {
  readonly start: number;
  readonly end: number;
  readonly href: string;
}

/** Spaces and pictures end an address, and so does punctuation that is written with no space after it. */
const WORD =
  /[^\s\ufffc\u3001\u3002\u3008-\u3011\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f،؛؟«»“”„…]+/g;
const LONGEST = 4096;
const SCHEME = /^(?:(?:ht|f)tps?:\/\/|mailto:)/i;
/** Most other endings of a bare name are those of files and of code, as in `setup.py` and `user.name`. */
const USUAL_HOST =
  /^www\.|\.(?:com|org|net|edu|gov|io|dev|eu|de|fr|uk|nl|ch|cn|jp|au|ca|br|es)(?:[:/?#]|$)|^[^/]+\/./i;

/** The web and e-mail addresses in a text, without the punctuation around them. */
export function findAddresses(text: string): Address[] {
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index }) => {
    if (word.length > LONGEST || !/[.:]/.test(word)) return [];
    // In Chinese and Japanese, no space comes before an address.
    const from = /^[^!-~]+(?=https?:|www\.)/.exec(word)?.[0].length ?? 0;
    return find(word.slice(from), { defaultProtocol: 'https' })
      .filter(({ type, value, href, start }) => {
        const isInPath = /[/\\@]/.test(word[from + start - 1] ?? '');
        const isMeant = type === 'email' || SCHEME.test(value) || isHost(value);
        return isMeant && !isInPath && isSafeLink(href);
      })
      .map(({ start, end, href }) => ({
        start: index + from + start,
        end: index + from + end,
        href,
      }));
  });
}

/** Capitals at the end tell of a name such as ASP.NET, or of a missing space after a full stop. */
const isHost = (value: string): boolean =>
  USUAL_HOST.test(value) && /^www\.|^[^/?#]+\.[a-z]+(?:[:/?#]|$)/.test(value);
