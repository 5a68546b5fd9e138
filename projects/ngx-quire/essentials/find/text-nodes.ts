import type { Editor, EditorSelection } from 'ngx-quire';
import {
  ɵGHOST as GHOST,
  ɵPENDING as PENDING,
  ɵoffsetOf as offsetOf,
  ɵreleaseRange as releaseRange,
  ɵtextRuns as textRuns,
} from 'ngx-quire/document';
import type { Artefacts, ɵTextRun as TextRun } from 'ngx-quire/document';
import { ɵisProvisional as isProvisional } from 'ngx-quire/editing';

function topOf(node: Node, root: Element): Node {
  let top = node;
  while (top !== root && top.parentNode !== root) top = top.parentNode as Node;
  return top;
}

/** The text nodes of the top-level blocks that a range of text touches, with their positions. */
export function textNodesAround(editor: Editor, positions: EditorSelection): TextRun[] {
  const { root, wrapper } = editor;
  const range = editor.rangeAt(positions);
  const point = { node: range.startContainer, offset: range.startOffset };
  const last = topOf(range.endContainer, root);
  releaseRange(range);
  const blocks = new Set<Node>();
  for (let node: Node | null = topOf(point.node, root); node; node = node.nextSibling)
    if (blocks.add(node) && node === last) break;
  const artefacts = counted(
    wrapper.artefacts,
    (each) => each.parentNode !== root || blocks.has(each),
  );
  const base = positions.start - offsetOf(root, point, artefacts);
  return textRuns(root, artefacts).map(({ node, start, end }) => ({
    node,
    start: base + start,
    end: base + end,
  }));
}

export const allTextNodes = ({ root, wrapper }: Editor): TextRun[] =>
  textRuns(
    root,
    counted(wrapper.artefacts, () => true),
  );

/** Leaves out what takes no position, though the engine does not know of it. */
const counted = (artefacts: Artefacts, isWanted: (element: Element) => boolean): Artefacts => ({
  ...artefacts,
  role: (element) =>
    !isWanted(element) || element.matches(`${GHOST}, img[${PENDING}]`) || isProvisional(element)
      ? 'drop'
      : artefacts.role(element),
});
