import type { Cipher } from 'ngx-quire';
import { SEALED } from './models';

/** Which document something belongs to, and how it must be stored. */
export interface Scope {
  readonly documentId: string;
  readonly cipher?: Cipher;
}

// A stored format: see docs/review.md before changing it.
const FORMAT = 1;

const PROBLEMS = {
  outdated: 'This app needs an update to open the document. Reload the page.',
  encrypted: 'This document is encrypted, and needs a key.',
  damaged: 'What was stored could not be read.',
};

export const damaged = (cause?: unknown): Error => new Error(PROBLEMS.damaged, { cause });

export async function pack({ cipher }: Scope, purpose: string, content: object): Promise<string> {
  const json = JSON.stringify({ format: FORMAT, ...content });
  return cipher ? SEALED + (await cipher.seal(purpose, json)) : json;
}

/** Anyone who may write to the store can have written it, so its shape is the caller's to check. */
export async function unpack(
  { cipher }: Scope,
  purpose: string,
  stored: string,
): Promise<Partial<Record<string, unknown>>> {
  if (stored.startsWith(SEALED) && !cipher) throw new Error(PROBLEMS.encrypted);
  let content: Record<string, unknown>;
  try {
    // In an encrypted document, what is in the clear is forged.
    content = Object(
      JSON.parse(cipher ? await cipher.open(purpose, stored.slice(SEALED.length)) : stored),
    );
  } catch (cause) {
    throw damaged(cause);
  }
  if (content['format'] === FORMAT) return content;
  throw Number(content['format']) > FORMAT ? new Error(PROBLEMS.outdated) : damaged();
}

export const messageOf = (error: unknown): string => String(Object(error).message ?? error);
