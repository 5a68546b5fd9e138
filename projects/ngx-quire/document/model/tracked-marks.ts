import type { Marks } from './lines';

/** Whether a kind of mark says that text was inserted or deleted. A plus is for one inside its like. */
export const isTrackingKind = (kind: string): boolean => /^<(?:ins|del)>\+*$/.test(kind);

/** The start tag of the `ins` around a unit, or `''`. */
export const insertionIn = (marks: Marks): string => marks['<ins>']?.trimEnd() ?? '';

export const deletionIn = (marks: Marks): string => marks['<del>']?.trimEnd() ?? '';
