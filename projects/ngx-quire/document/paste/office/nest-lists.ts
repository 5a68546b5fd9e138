import { joinCode } from './code';
import type { Marker } from './markers';

/** A paragraph, heading, table or rule, cleaned, with its place in a list if it has one. */
export interface Block {
  readonly tag: string;
  readonly attributes: string;
  readonly html: string;
  /** The plain text of a paragraph that is all code. */
  readonly code?: string;
  /** From the margin, in pixels. */
  readonly indent?: number;
  /** From 1. Without a marker, the block goes on the item that is open at this level. */
  readonly level?: number;
  readonly marker?: Marker;
  /** The marker as the source wrote it, for where no list can show it. */
  readonly markerText?: string;
  /** Word's sign of a further paragraph in the item that has the same indent. */
  readonly mayContinue?: boolean;
}

interface List {
  readonly style: string;
  readonly start: number;
  readonly isOutline: boolean;
  readonly items: Part[][];
}

type Part = Block | List;

interface OpenItem {
  readonly level: number;
  readonly indent?: number;
  readonly content: Part[];
}

/** Builds real lists and code blocks from a flat row of blocks, and writes it all. */
export function nestLists(blocks: readonly Block[]): string {
  const top: Part[] = [];
  let open: OpenItem[] = [];
  for (const block of joinCode(blocks)) {
    const { level = 0, marker, indent } = block;
    // A level that is skipped gets no empty item.
    const outer = open.filter((item) => item.level < level);
    const { parts = 1 } = marker ?? {};
    if (marker && (parts === 1 || parts === outer.length + 1)) {
      const siblings = outer.at(-1)?.content ?? top;
      const list = listFor(marker, siblings);
      const content = [{ ...block, indent: undefined, markerText: undefined }];
      list.items.push(content);
      open = [...outer, { level, indent, content }];
      continue;
    }
    const owner = open.findLastIndex((item) =>
      block.mayContinue
        ? item.indent === indent
        : block.markerText
          ? item.level < level
          : item.level === level,
    );
    open = open.slice(0, owner + 1);
    if (owner < 0) top.push(block);
    else open[owner].content.push({ ...block, indent: undefined });
  }
  return top.map(write).join('');
}

/** The list that ends `siblings`, if the marker goes on with it, or else a new one there. */
function listFor({ style, number, parts = 1 }: Marker, siblings: Part[]): List {
  const last = siblings.at(-1);
  if (last && 'items' in last && last.style === style) {
    if (number === undefined || number === last.start + last.items.length) return last;
  }
  const list = { style, start: number ?? 1, isOutline: parts > 1, items: [] };
  siblings.push(list);
  return list;
}

function write(part: Part): string {
  if ('items' in part) {
    const { style, start, isOutline } = part;
    const items = part.items.map(writeItem).join('');
    if (style === 'bullet') return `<ul>${items}</ul>`;
    const attributes = [
      isOutline ? ' class="quire-outline"' : '',
      start === 1 ? '' : ` start="${start}"`,
      style === 'decimal' ? '' : ` style="list-style-type: ${style};"`,
    ];
    return `<ol${attributes.join('')}>${items}</ol>`;
  }
  const { tag, html, markerText, indent = 0 } = part;
  if (tag === 'hr') return `<hr${part.attributes}>`;
  const side = part.attributes.includes('dir="rtl"') ? 'right' : 'left';
  const margin = indent > 0 ? `margin-${side}: ${indent}px;` : '';
  const attributes = part.attributes.includes(' style="')
    ? part.attributes.replace(' style="', ` style="${margin}`)
    : `${part.attributes}${margin && ` style="${margin}"`}`;
  return `<${tag}${attributes}>${markerText ? `${markerText} ` : ''}${html}</${tag}>`;
}

/** An item's only paragraph needs no element of its own. */
function writeItem(content: readonly Part[]): string {
  const [first, ...rest] = content;
  const isTicked = 'items' in first ? undefined : first.marker?.isTicked;
  const task = isTicked === undefined ? '' : ` data-checked="${isTicked}"`;
  if ('items' in first || first.tag !== 'p' || rest.some((part) => !('items' in part))) {
    return `<li${task}>${content.map(write).join('')}</li>`;
  }
  return `<li${task}${first.attributes}>${first.html}${rest.map(write).join('')}</li>`;
}
