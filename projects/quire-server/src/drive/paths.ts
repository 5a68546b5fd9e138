import { createHash } from 'node:crypto';
import { Refusal } from '../refusal';

// A path is `''` for the top, or `/a/b`. None ever reaches a file system.

export const MAX_NAME = 200;
/** The longest path in bytes, with room for a name under PostgreSQL's limit on a key. */
export const MAX_PATH = 1500;

/** Slashes, control characters, and the marks that make "exe.png" of "gnp.exe". */
const UNFIT = /[/\\\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

const isName = (name: string): boolean =>
  name.search(UNFIT) < 0 && !/^\.*$/.test(name) && name.length <= MAX_NAME;

export const sortKeyOf = (name: string): string => name.toLowerCase();

/** Checks a name that a person typed. */
export function checkName(typed: string): string {
  const name = typed.normalize('NFC').trim();
  if (isName(name)) return name;
  throw new Refusal(
    400,
    'bad_name',
    `A name has 1 to ${MAX_NAME} characters, no slash, and more than dots.`,
  );
}

/** Tidies the name that a file came with, which is no reason to refuse the file. */
export function tidyName(given: string): string {
  const name = (given.split(/[/\\]/).at(-1) ?? '').normalize('NFC').replace(UNFIT, '').trim();
  // The end is kept, for its extension, and there is room for a number.
  const short = name.length > MAX_NAME - 20 ? name.slice(0, MAX_NAME - 40) + name.slice(-20) : name;
  return /^\.*$/.test(short) ? 'file' : short.replace(/\p{Cs}/gu, '');
}

/** Without a root in its token, each user has a private one. */
export function defaultRoot(userId: string): string {
  const isPlain = /^[a-z\d][a-z\d_-]{0,63}$/.test(userId);
  return `/users/${isPlain ? userId : `~${createHash('sha256').update(userId).digest('hex')}`}`;
}

export function parseRoot(claim: unknown): string | undefined {
  if (
    typeof claim !== 'string' ||
    !claim.startsWith('/') ||
    Buffer.byteLength(claim) > MAX_PATH / 2
  )
    return undefined;
  const root = claim.replace(/\/$/, '');
  return root.split('/').slice(1).every(isName) ? root : undefined;
}

export const isWithin = (path: string, root: string): boolean =>
  path === root || path.startsWith(`${root}/`);
