import {
  ɵBLOCKS as BLOCKS,
  ɵOBJECTS as OBJECTS,
  ɵTagTree as TagTree,
  ɵcontentOf as contentOf,
  ɵsplitTag as splitTag,
} from 'ngx-quire/document';
import type { ɵTagNode as TagNode, ɵTreeNode as TreeNode } from 'ngx-quire/document';
import { Grid } from './grid';
import { readInline } from './inline';
import { continued, isItem, looseEnd } from './lines';
import type { Container, Line, LineEnd } from './lines';
import { keepsSpaces } from './spaces';

const isBlock = (node: TreeNode): node is TagNode =>
  'name' in node &&
  (BLOCKS.has(node.name) || (!OBJECTS.has(node.name) && node.children.some(isBlock)));

const childrenNamed = (parent: TagNode, names: RegExp): TagNode[] =>
  parent.children.filter((node): node is TagNode => 'name' in node && names.test(node.name));

let tableCount = 0;

/** Reads one top-level block. Keys are provisional: `carryKeys` gives the lasting ones. */
class BlockReader {
  readonly lines: Line[] = [];
  private within: Container[] = [];
  private readonly keys = new Map<TagNode, string>();
  private readonly shortRows = new Set<TagNode>();

  read(node: TagNode, previous: TreeNode | undefined, isKept: boolean): void {
    const { name } = node;
    const { attributes } = splitTag(node.tag);
    const children = contentOf(node);
    const keeps = isKept || keepsSpaces(node.tag);
    const width = name === 'table' ? this.measure(node) : 0;
    const key = this.keys.get(node);
    if (key === undefined && !isItem(name) && !children.some(isBlock)) {
      const kind = children.length > 0 ? 'text' : 'empty';
      return this.add({ kind, name, attributes }, readInline(children, keeps));
    }

    const opens = isItem(name) || (previous && 'tag' in previous && previous.tag === node.tag);
    const isCell = name === 'td' || name === 'th';
    if (key === undefined) {
      this.within.push({ name, attributes, ...(opens && { opens }) });
    } else {
      this.within.push({ name: isCell ? 'td' : name, key });
      this.add({
        kind: 'start',
        name,
        attributes,
        ...(this.shortRows.has(node) && { isShort: true }),
      });
    }
    for (let column = 0; column < width; column++) {
      this.within.push({ name: 'td', key: String(column) });
      this.add({ kind: 'column' });
      this.within.pop();
    }
    this.readChildren(children, keeps);
    if (key !== undefined && !isCell) this.add({ kind: 'stop' });
    this.within.pop();
  }

  readChildren(children: readonly TreeNode[], isKept: boolean, previous?: TreeNode): void {
    let inline: TreeNode[] = [];
    const endInline = (): void => {
      if (inline.length > 0) this.add({}, readInline(inline, isKept));
      inline = [];
    };
    children.forEach((child, index) => {
      if (!isBlock(child)) return void inline.push(child);
      endInline();
      this.read(child, children[index - 1] ?? previous, isKept);
    });
    endInline();
  }

  /** Gives the table's parts their keys, and returns the number of its columns. */
  private measure(table: TagNode): number {
    const rows = childrenNamed(table, /^t(?:head|body|foot|r)$/).flatMap((part) =>
      part.name === 'tr' ? part : childrenNamed(part, /^tr$/),
    );
    const grid = new Grid();
    this.keys.set(table, String(tableCount++));
    const widths = rows.map((row, index) => {
      this.keys.set(row, String(index));
      grid.startRow();
      for (const cell of childrenNamed(row, /^t[dh]$/))
        this.keys.set(cell, String(grid.place(cell.tag)));
      return grid.next;
    });
    rows.forEach((row, index) => widths[index] < grid.width && this.shortRows.add(row));
    return grid.width;
  }

  private add(end: Partial<LineEnd>, runs: Line['runs'] = []): void {
    this.lines.push({ runs, end: { ...looseEnd([...this.within]), ...end } });
    this.within = continued(this.within);
  }
}

/** The lines of blocks, and of text between them, whatever came before them in their parent. */
export function linesOf(nodes: readonly TreeNode[], previous?: TreeNode): Line[] {
  const reader = new BlockReader();
  reader.readChildren(nodes, false, previous);
  return reader.lines;
}

/** Turns canonical HTML into lines, with no DOM. Of each later version, only the changed blocks are read. */
export class LineReader {
  private readonly blocks = new WeakMap<TreeNode, { lines: Line[]; isAfterLike: boolean }>();
  private readonly tree = new TagTree((node) => this.blocks.delete(node));

  read(html: string): Line[] {
    const lines: Line[] = [];
    this.tree.read(html || '<p><br></p>').forEach((node, index, nodes) => {
      if (!isBlock(node))
        throw new Error('The text model needs canonical HTML, in which all text is in blocks.');
      const isAfterLike = (nodes[index - 1] as TagNode | undefined)?.tag === node.tag;
      let block = this.blocks.get(node);
      if (block?.isAfterLike !== isAfterLike) {
        const reader = new BlockReader();
        reader.read(node, nodes[index - 1], false);
        this.blocks.set(node, (block = { lines: reader.lines, isAfterLike }));
      }
      for (const line of block.lines) lines.push(line);
    });
    return lines;
  }
}
