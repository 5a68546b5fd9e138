import { ɵBLOCKS as BLOCKS } from 'ngx-quire/document';
import type { EditTarget } from '../command';
import { PARAGRAPHS, ancestorsOf, rename } from '../elements';
import { breakLines, joinAsCode, splitCode } from './code';
import { ownParagraph, paragraphFor } from './lines';
import type { Line } from './lines';
import { adjacentGroups, loosenText } from './structure';

/** Blocks that cannot hold text, or cannot stand where a paragraph does. */
const STRUCTURAL =
  /^(?:[dou]l|d[dt]|li|menu|hr|table|t[dhr]|t(?:head|body|foot)|col(?:group)?|(?:fig)?caption|summary|legend)$/;

/** Throws for a tag that no paragraph can become. */
export function blockTagOf(value: string | null): string {
  const tag = value?.toLowerCase() || 'p';
  if (BLOCKS.has(tag) && !STRUCTURAL.test(tag)) return tag;
  throw new Error(`"${value}" cannot be a paragraph's tag. Give one such as p, h2, pre or div.`);
}

/** Loose text and a plain `div` count as paragraphs. */
export function hasBlockTag({ node }: Line, tag: string, root: Element): boolean {
  const around = ancestorsOf(node, root);
  const name = around.find((each) => each.matches(PARAGRAPHS))?.localName ?? 'p';
  return (
    tag === name ||
    (tag !== 'p' && around.find(({ localName }) => BLOCKS.has(localName))?.localName === tag)
  );
}

/** Comes before the selection is measured, as a newline at the end of code has a position and no line. */
export function prepareCode(lines: readonly Line[], tag: string, target: EditTarget): void {
  if (tag === 'pre' && lines.length === 1) return;
  for (const { node } of lines) if (node.nodeName === 'PRE') breakLines(node as Element, target);
}

export function setBlockTag(lines: readonly Line[], tag: string, target: EditTarget): void {
  const isDone = (line: Line): boolean =>
    !ownParagraph(line) && (tag === 'p' || (line.node as Element).localName === tag);
  const blocks = lines.filter((line) => !isDone(line)).map(paragraphFor);
  for (const block of blocks) if (block.localName === 'center') block.style.textAlign ||= 'center';
  if (tag === 'pre') return adjacentGroups(blocks).forEach((group) => joinAsCode(group, target));
  for (const block of blocks.filter(({ localName }) => localName !== tag)) {
    const holder = block.parentElement;
    if (block.localName === 'pre') splitCode(block, tag, target);
    else rename(block, tag);
    loosenText(holder);
  }
}
