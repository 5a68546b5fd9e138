import type { DocumentVersion } from './store';

/** How a visit came to its text. A stored format, as part of a draft: see docs/workflow.md. */
export interface Lineage {
  /** The last versions that the visit knew, oldest first, each with the digest of its text. */
  readonly versions: readonly (readonly [version: DocumentVersion, digest: string])[];
  /** The digests of saves that have had no answer. */
  readonly sent: readonly string[];
  readonly editedAt: number;
  /** The visits whose text this was written on, each with its `editedAt` at the time. */
  readonly sources: readonly (readonly [visit: string, editedAt: number])[];
}

/** The newest text of one visit, for another that has loaded the document without it. */
export interface Handover {
  readonly visit: string;
  readonly html: string;
  readonly lineage: Lineage;
  /** Set if the store is known to have the text. */
  readonly storedAs?: DocumentVersion;
}

/**
 * The digests of what the store may come to hold between a version and the end of a lineage.
 * `undefined` if the lineage does not pass through that version.
 */
export function stepsAfter(
  { versions, sent }: Lineage,
  version: DocumentVersion,
  digest: string,
): string[] | undefined {
  const at = versions.findIndex(([each]) => each === version);
  if (at < 0) return sent.includes(digest) ? [...sent] : undefined;
  // The text must match too, as two stores may use the same ids and versions.
  if (versions[at][1] !== digest) return undefined;
  return [...versions.slice(at + 1).map(([, each]) => each), ...sent];
}
