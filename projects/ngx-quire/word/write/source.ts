import {
  ɵparseTree as parseTree,
  ɵserialize as serialize,
  ɵBLOCKS as BLOCKS,
} from 'ngx-quire/document';
import type { ɵTreeNode as TreeNode } from 'ngx-quire/document';
import { ɵreadItems as readItems } from 'ngx-quire/document/changes';
import { ɵsanitize as sanitize } from 'ngx-quire/document/safe';
import { ɵlimitPassedBy as limitPassedBy } from 'ngx-quire/document/text';
import { DocxError } from '../errors';
import type { Item } from '../items';
import type { Pace } from '../pace';
import type { Warnings } from '../warnings';

const CHARACTERS_AT_ONCE = 20_000;

const isBlock = (node: TreeNode | undefined): node is TreeNode & { tag: string } =>
  !!node && 'name' in node && BLOCKS.has(node.name);

/** Cuts between top-level blocks, but not between two lists that a reader must tell apart. */
function slicesOf(html: string): string[] {
  const { nodes, isWellFormed } = parseTree(html);
  if (!isWellFormed) return [html];
  const slices: string[] = [];
  let from = 0;
  let at = 0;
  nodes.forEach((node, index) => {
    at += node.length;
    const next = nodes[index + 1];
    const mayCut = isBlock(node) && !(isBlock(next) && next.tag === node.tag && node.tag !== '<p>');
    if (!next || (mayCut && at - from > CHARACTERS_AT_ONCE))
      slices.push(html.slice(from, (from = at)));
  });
  return slices;
}

/** Whether the sanitiser takes content away with an element of this name. */
export const isEmbedded = (name: string): boolean => /^(?:iframe|object|embed)$/.test(name);

export function refusePastLimits(html: string): void {
  const limit = limitPassedBy(html);
  if (limit) throw new DocxError(limit === 'depth' ? 'too-deep' : 'too-much-content');
}

function canonical(html: string, warnings: Warnings): string {
  // Nothing is shown, so a frame from any host may stay until it has become a link.
  const hosts = Array.from(
    html.matchAll(/<iframe [^<>]*?src="(?:https:)?\/\/([^/?#"]+)/gi),
    ([, host]) => host.toLowerCase(),
  );
  const { body, removed } = sanitize(html, hosts);
  if (removed.some(({ name }) => isEmbedded(name))) warnings.add('objects');
  // By itself, an empty paragraph would count as an empty document.
  body.append(body.ownerDocument.createElement('hr'));
  return serialize(body).slice(0, -'<hr>'.length);
}

/** The text model's items. Without a DOM, the HTML has to be a value as the editor gives it. */
export async function itemsOf(html: string, pace: Pace, warnings: Warnings): Promise<Item[]> {
  refusePastLimits(html);
  const items: Item[] = [];
  const slices = slicesOf(html);
  for (const [index, slice] of slices.entries()) {
    const clean = typeof document === 'undefined' ? slice : canonical(slice, warnings);
    if (clean) for (const item of readItems(clean)) items.push(item);
    pace.advance(index / slices.length);
    if (pace.isDue) await pace.rest();
  }
  return items.length > 0 ? items : readItems('');
}
