import { codeBlock } from './code';
import type { Wrapper } from './look';

/** Text between two block edges. */
export interface Line {
  readonly kind: 'line';
  html: string;
  /** The block that it would stand in alone. */
  readonly frame: Frame;
  /** Set if it starts with a checkbox. */
  isDone?: boolean;
  /** Its escaped text, while all of it is in a font of fixed width with its spaces kept. */
  code?: string;
}

export interface Frame {
  readonly tag: string;
  readonly attributes: string;
}

export type Block =
  | Line
  | { readonly kind: 'list' | 'other'; readonly html: string }
  | { readonly kind: 'item'; readonly attributes: string; readonly blocks: Block[] };

export const PARAGRAPH: Frame = { tag: 'p', attributes: '' };

/** Gathers inline content into lines, as a browser's layout does. */
export class Flow {
  frame = PARAGRAPH;
  isLineStart = true;

  private readonly blocks: Block[] = [];
  private line?: Line;
  private open: readonly Wrapper[] = [];
  /** White space, which counts only if the line gets more. */
  private leading = { html: '', code: '' };
  private isDone?: boolean;

  /** `code` is the content as a code block would have it, if it can be part of one. */
  add(html: string, wrappers: readonly Wrapper[], code?: string): void {
    const { leading, frame, isDone } = this;
    const line = (this.line ??= { kind: 'line', ...leading, frame, isDone });
    line.html += this.reopen(wrappers) + html;
    line.code = code === undefined || line.code === undefined ? undefined : line.code + code;
    this.isLineStart = html.endsWith('<br>');
  }

  addSpace(html: string, wrappers: readonly Wrapper[], code?: string): void {
    if (this.line)
      return this.add(html, wrappers, this.line.code === undefined ? undefined : (code ?? ''));
    if (this.isDone !== undefined) return;
    this.leading = { html: this.leading.html + html, code: this.leading.code + (code ?? '') };
  }

  addCheckbox(isChecked: boolean): void {
    if (this.line || this.isDone !== undefined) this.add(isChecked ? '☑' : '☐', this.open);
    else this.isDone = isChecked;
  }

  addBlock(block: Block): void {
    this.endTask();
    this.blocks.push(block);
  }

  /** A checkbox with nothing after it waits for the next line, as its label is often a block beside it. */
  endLine(): void {
    const { line } = this;
    this.leading = { html: '', code: '' };
    this.isLineStart = true;
    if (!line) return;
    line.html += this.reopen([]);
    this.blocks.push(line);
    this.line = this.isDone = undefined;
  }

  end(): Block[] {
    this.endTask();
    return joinCode(this.blocks);
  }

  private endTask(): void {
    if (this.isDone !== undefined) this.add('', []);
    this.endLine();
  }

  /** The tags that lead from the open wrappers to these. */
  private reopen(wrappers: readonly Wrapper[]): string {
    const { open } = this;
    if (open === wrappers) return '';
    let shared = 0;
    while (shared < open.length && open[shared] === wrappers[shared]) shared++;
    this.open = wrappers;
    const ends = open.slice(shared).map(({ end }) => end);
    return [...ends.reverse(), ...wrappers.slice(shared).map(({ start }) => start)].join('');
  }
}

/** Editors and terminals draw code as plain boxes. Two or more such lines are a code block. */
function joinCode(blocks: readonly Block[]): Block[] {
  const isCode = (block?: Block): block is Line =>
    block?.kind === 'line' && block.code !== undefined;
  const joined: Block[] = [];
  for (let start = 0, end = 0; start < blocks.length; start = end) {
    const lines: string[] = [];
    for (let block; isCode((block = blocks[end])); end++)
      lines.push((block.code ?? '').replace(/\n$/, ''));
    const code = lines.join('\n');
    end = Math.max(end, start + 1);
    if (code.trim().includes('\n')) joined.push({ kind: 'other', html: codeBlock(code) });
    else for (let at = start; at < end; at++) joined.push(blocks[at]);
  }
  return joined;
}

const isPlain = (block?: Block): block is Line =>
  block?.kind === 'line' && block.frame.tag === 'p' && !block.frame.attributes;

/** It is written without a paragraph, which would stay empty if the sanitiser refused its host. */
const isLonePlayer = (block?: Block): boolean =>
  isPlain(block) && /^ *<iframe[^>]*><\/iframe> *$/.test(block.html);

/** Blocks, one after another. Items and tasks that have no list get one. */
export function asBlocks(blocks: readonly Block[]): string {
  let html = '';
  let isInList = false;
  for (const [at, block] of blocks.entries()) {
    const isItem = block.kind === 'item' || (block.kind === 'line' && block.isDone !== undefined);
    if (isItem !== isInList) html += isItem ? '<ul>' : '</ul>';
    isInList = isItem;
    if (block.kind === 'item') html += asItem(block.blocks, block.attributes);
    else if (block.kind !== 'line') html += block.html;
    else if (isItem) html += asItem([{ ...block, frame: PARAGRAPH }], '');
    else if (isLonePlayer(block) && !isLonePlayer(blocks[at - 1])) html += block.html;
    else html += `<${block.frame.tag}${block.frame.attributes}>${block.html}</${block.frame.tag}>`;
  }
  return isInList ? `${html}</ul>` : html;
}

/** The content of an item or a cell, where one line needs no paragraph. */
export function asContent(blocks: readonly Block[]): string {
  const [first, ...rest] = blocks;
  const isBare =
    isPlain(first) && first.isDone === undefined && rest.every(({ kind }) => kind === 'list');
  return isBare ? first.html + asBlocks(rest) : asBlocks(blocks);
}

/** The content of a cell. A checkbox alone in it is a value, and no task. */
export function asCell(blocks: readonly Block[]): string {
  const [only] = blocks;
  const isBox =
    blocks.length === 1 && only.kind === 'line' && !only.html.trim() && only.isDone !== undefined;
  return isBox ? (only.isDone ? '☑' : '☐') : asContent(blocks);
}

function asItem(blocks: readonly Block[], attributes: string): string {
  const [first, ...rest] = blocks;
  if (first?.kind !== 'line' || first.isDone === undefined)
    return `<li${attributes}>${asContent(blocks)}</li>`;
  const content = asContent([{ ...first, isDone: undefined }, ...rest]);
  return `<li data-checked="${first.isDone}"${attributes}>${content}</li>`;
}

/** The content of a list. Mail programs put a deeper list beside its item, or in an item of its own. */
export function asItems(blocks: readonly Block[]): string {
  const items: { attributes: string; blocks: Block[] }[] = [];
  for (const block of blocks) {
    if (block.kind === 'line' && block.html.trim() === '<br>') continue;
    const own = block.kind === 'item' ? block.blocks : [block];
    const last = items.at(-1);
    if (last && own.length > 0 && own.every(({ kind }) => kind === 'list'))
      for (const list of own) last.blocks.push(list);
    else items.push({ attributes: block.kind === 'item' ? block.attributes : '', blocks: own });
  }
  return items.map((item) => asItem(item.blocks, item.attributes)).join('');
}
