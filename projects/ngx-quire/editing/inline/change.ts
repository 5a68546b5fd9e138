import type { EditTarget } from '../command';
import { blocksAround, isItem, lowerFormats } from './block-styles';
import { cutDown, editableInlinesAround } from './wrap';

/**
 * Hands `change` each matching inline element, cut down to the part around the leaves. A list
 * item's own formats count as such elements.
 */
export function changeInlines(
  leaves: readonly ChildNode[],
  { root }: Pick<EditTarget, 'root'>,
  matches: (element: HTMLElement) => boolean,
  change: (element: HTMLElement) => void,
): void {
  for (const item of blocksAround(leaves, root).filter(isItem)) lowerFormats(item, matches);
  cutDown(leaves, (leaf) => editableInlinesAround(leaf, root).filter(matches)).forEach(change);
}
