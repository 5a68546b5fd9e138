import type { SafeContent } from '../../content/safe-content';

export const EMPTY_LINE = '<p><br></p>';

export interface PreviewContent extends SafeContent {
  /** The write that this content comes from. */
  readonly source: { readonly html: string };
}

/** Whether the rendered content holds all of its value, so that the next value can be read from it. */
export function isLossless(root: HTMLElement, { isProvisional, source }: PreviewContent): boolean {
  // Only the lazy code marks a stored no-break space, to tell it from one that typing leaves.
  const isWhole = root.innerHTML === (source.html || EMPTY_LINE) && !source.html.includes('&nbsp;');
  return !isProvisional || isWhole;
}
