import { sharedHead, sharedTail } from './shared-chunks';
import { isIndentation } from './position-rule';
import { VOIDS } from './tags';
import { tokenize } from './tokens';

export interface TextNode {
  readonly text: string;
  readonly length: number;
}

export interface TagNode {
  readonly name: string;
  /** The start tag, as it was written. */
  readonly tag: string;
  children: TreeNode[];
  /** The length of the whole element's source. */
  length: number;
}

export type TreeNode = TextNode | TagNode;

/** Reads HTML that a serialiser wrote, in which every element is closed. It needs no DOM. */
export function parseTree(html: string): { nodes: TreeNode[]; isWellFormed: boolean } {
  const root: TagNode = { name: '', tag: '', children: [], length: 0 };
  const open = [{ node: root, start: 0 }];
  let isWellFormed = true;
  let at = 0;
  for (const { kind, name, source } of tokenize(html)) {
    const { node: parent, start } = open[open.length - 1];
    const { length } = source;
    if (kind === 'text') {
      parent.children.push({ text: source, length });
      if (source.includes('<')) isWellFormed = false;
    } else if (kind === 'start') {
      const node = { name, tag: source, children: [], length };
      parent.children.push(node);
      if (!VOIDS.has(name)) open.push({ node, start: at });
    } else if (parent.name === name) {
      parent.length = at + length - start;
      open.pop();
    } else {
      isWellFormed = false;
    }
    at += length;
  }
  return { nodes: root.children, isWellFormed: isWellFormed && open.length === 1 };
}

/** An element's children as a parser has them, which discards the first newline after `<pre>`. */
export function contentOf({ name, children }: TagNode): readonly TreeNode[] {
  const [first] = children;
  if (name !== 'pre' || !first || !('text' in first) || !first.text.startsWith('\n'))
    return children;
  return [{ text: first.text.slice(1), length: first.length - 1 }, ...children.slice(1)];
}

const nameOf = (node: TreeNode | undefined): string => (node && 'name' in node ? node.name : '');

export const withoutIndentation = (nodes: readonly TreeNode[]): TreeNode[] =>
  nodes.filter(
    (node, at) =>
      'name' in node || !isIndentation(node.text, nameOf(nodes[at - 1]), nameOf(nodes[at + 1])),
  );

export function sourceOf(node: TreeNode): string {
  if ('text' in node) return node.text;
  if (VOIDS.has(node.name)) return node.tag;
  return `${node.tag}${node.children.map(sourceOf).join('')}</${node.name}>`;
}

interface SourceEdit {
  readonly html: string;
  /** The changed part of the old source. */
  readonly from: number;
  readonly to: number;
  readonly growth: number;
}

/**
 * The tree of a string that changes a little at a time. Only what differs is read again, and an
 * element keeps its identity for as long as its tags stand.
 */
export class TagTree {
  private readonly root: TagNode = { name: '', tag: '', children: [], length: 0 };
  private html = '';
  private isWellFormed = true;

  /** `onChanged` hears of each remaining element whose content has changed. */
  constructor(private readonly onChanged: (node: TagNode) => void) {}

  read(html: string): readonly TreeNode[] {
    const old = this.html;
    const head = sharedHead(old, html);
    const tail = sharedTail(old, html, head);
    const change = { html, from: head, to: old.length - tail, growth: html.length - old.length };
    if (html !== old && !(this.isWellFormed && this.mend(this.root, 0, change))) {
      ({ nodes: this.root.children, isWellFormed: this.isWellFormed } = parseTree(html));
    }
    this.html = html;
    return this.root.children;
  }

  /** Returns false if the change reaches past this element's content. */
  private mend(parent: TagNode, contentStart: number, change: SourceEdit): boolean {
    const { children } = parent;
    let first = 0;
    let start = contentStart;
    while (first < children.length && start + children[first].length <= change.from) {
      start += children[first++].length;
    }
    let last = first;
    let end = start;
    while (last < children.length && end < change.to) end += children[last++].length;

    const only = last === first + 1 ? children[first] : undefined;
    if (only && 'tag' in only) {
      const inner = start + only.tag.length;
      const innerEnd = end - `</${only.name}>`.length;
      const isInside = !VOIDS.has(only.name) && inner <= change.from && change.to <= innerEnd;
      if (isInside && this.mend(only, inner, change)) {
        only.length += change.growth;
        this.onChanged(only);
        return true;
      }
    }
    if (first > 0 && 'text' in children[first - 1]) start -= children[--first].length;
    if (last < children.length && 'text' in children[last]) end += children[last++].length;
    // A copy: a mere slice would keep this version of the whole document in memory.
    const { nodes, isWellFormed } = parseTree(
      ` ${change.html.slice(start, end + change.growth)}`.slice(1),
    );
    if (isWellFormed)
      parent.children = children.slice(0, first).concat(nodes, children.slice(last));
    return isWellFormed;
  }
}
