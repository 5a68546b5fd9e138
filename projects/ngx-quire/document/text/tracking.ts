/** The attributes of tracked changes, which docs/review.md describes. Style sheets alone spell them again. */
export const TRACKING = {
  inserted: 'data-inserted',
  deleted: 'data-deleted',
  formatted: 'data-formatted',
  /** The formatting before each change of it. */
  was: 'data-was',
  /** How a line stands once the changes around it are resolved. */
  shape: 'data-shape',
} as const;
