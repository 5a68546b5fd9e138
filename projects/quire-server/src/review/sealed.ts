import { Refusal } from '../refusal';
import { SEALED } from '../shared';
import type { DocumentSummary } from '../shared';

/** Keeps a client that has no key from storing in the clear what belongs to an encrypted document. */
export function requireSealed(
  { isEncrypted }: DocumentSummary,
  ...texts: (string | undefined)[]
): void {
  if (isEncrypted && texts.some((text) => text !== undefined && !text.startsWith(SEALED)))
    throw new Refusal(409, 'encrypted', 'This document is encrypted, and needs a key.');
}
