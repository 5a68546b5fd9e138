import { ɵTRACKING as TRACKING } from 'ngx-quire/document';
import type { LineEnd, Marks } from './lines';

/** Whether a kind of mark says that text was inserted or deleted. A plus is for one inside its like. */
export const isTrackingKind = (kind: string): boolean => /^<(?:ins|del)>\+*$/.test(kind);

/** The start tag of the `ins` around a unit, or `''`. */
export const insertionIn = (marks: Marks): string => marks['<ins>']?.trimEnd() ?? '';

export const deletionIn = (marks: Marks): string => marks['<del>']?.trimEnd() ?? '';

/** A list item with loose text says so on the item. */
export const isInsertedEnd = ({ attributes, within }: LineEnd): boolean =>
  (attributes || (within.at(-1)?.attributes ?? '')).includes(` ${TRACKING.inserted}="`);
