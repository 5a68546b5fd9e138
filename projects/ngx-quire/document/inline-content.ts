import { CARET_FILLERS } from './artefacts';
import type { Artefacts } from './artefacts';
import { addMarks, isTagMark, marksOf, nestMarks } from './marks';
import type { Mark, Marked } from './marks';
import { attributesOf, escapeText, hasIdentity, openTag } from './markup';
import type { Attribute } from './markup';
import { GUARDED, NBSP_GUARD, replaceLoneNbsp, writeGuarded } from './nbsp';
import type { Purpose } from './nbsp';
import { OBJECTS, VOIDS, isElement, isText } from './tags';
import { isWidget } from './widgets';

interface Leaf extends Marked {
  readonly kind: 'text' | 'preformatted' | 'break' | 'object';
  /** Text, or HTML for a break or an object. An emptied leaf is not written. */
  content: string;
}

interface Group extends Marked {
  readonly kind: 'group';
  readonly name: string;
  readonly tag: string;
  readonly items: Item[];
}

type Item = Leaf | Group;

/** `pre`: inside a `pre` element. `styled`: kept by a `white-space` style. */
export type Whitespace = 'collapsed' | 'styled' | 'pre';

export function whitespaceIn(
  name: string,
  attributes: readonly Attribute[],
  outer: Whitespace,
): Whitespace {
  if (name === 'pre' || outer === 'pre') return 'pre';
  const style = attributes.find(([key]) => key === 'style')?.[1];
  return style && /white-space(?:-collapse)?: (?:pre|break-spaces)/.test(style) ? 'styled' : outer;
}

/** Emphasis means the same inside and outside these, and is always written inside. */
const TEXT_WRAPPERS = ['a', 'code', 'sub', 'sup'];

/** The inline nodes between two block boundaries, on their way to canonical HTML. */
export class InlineContent {
  private readonly items: Item[] = [];
  private readonly leaves: Leaf[] = [];

  constructor(
    private readonly artefacts: Artefacts,
    private readonly whitespace: Whitespace,
    private readonly purpose: Purpose,
  ) {}

  add(node: Node, marks: readonly Mark[]): void {
    this.collect(node, this.items, marks, this.whitespace);
  }

  toHtml(): string {
    this.collapseSpaces();
    const shown = this.leaves.filter(({ content }) => content);
    if (this.purpose !== 'store') replaceLoneNbsp(shown, this.purpose === 'live' ? ' ' : GUARDED);
    this.dropFillerBreak(shown);
    return writeGuarded(writeItems(this.items), this.purpose);
  }

  private collect(node: Node, into: Item[], marks: readonly Mark[], whitespace: Whitespace): void {
    const leaf = (kind: Leaf['kind'], content: string): void => {
      const item = { kind, content, marks };
      into.push(item);
      this.leaves.push(item);
    };
    if (isText(node)) {
      const kind = whitespace === 'collapsed' ? 'text' : 'preformatted';
      return leaf(kind, node.data.replace(CARET_FILLERS, ''));
    }
    if (!isElement(node)) return;

    const role = this.artefacts.role(node);
    if (role === 'drop') return;
    if (role === 'unwrap') return this.collectChildren(node, into, marks, whitespace);
    const stored = this.artefacts.standsFor?.(node);
    if (stored !== undefined) return leaf('object', stored);

    const name = node.localName;
    if (name === 'br') return leaf('break', '<br>');
    if (VOIDS.has(name) || OBJECTS.has(name)) return leaf('object', this.writeObject(node));

    const attributes = attributesOf(node, this.artefacts);
    if (isWidget(node))
      return leaf('object', `${openTag(name, attributes)}${this.writeFallback(node)}</${name}>`);
    const added = marksOf(name, attributes);
    if (added) return this.collectChildren(node, into, addMarks(marks, added), whitespace);

    const tag = openTag(name, attributes);
    const wrapsText = TEXT_WRAPPERS.includes(name);
    const items: Item[] = [];
    const firstLeaf = this.leaves.length;
    const inside = wrapsText ? marks.filter(isTagMark) : [];
    this.collectChildren(node, items, inside, whitespaceIn(name, attributes, whitespace));

    if (hasIdentity(attributes) && !this.leaves.slice(firstLeaf).some(({ content }) => content)) {
      return leaf('object', `${tag}</${name}>`);
    }
    const outside = marks.filter((mark) => !inside.includes(mark));
    into.push({ kind: 'group', name, tag, items, marks: outside });
  }

  private collectChildren(
    parent: Element,
    into: Item[],
    marks: readonly Mark[],
    whitespace: Whitespace,
  ): void {
    const firstLeaf = this.leaves.length;
    for (let child = parent.firstChild; child; child = child.nextSibling) {
      this.collect(child, into, marks, whitespace);
    }
    if (this.purpose !== 'live' || !parent.hasAttribute(NBSP_GUARD)) return;
    const guarded = this.leaves.slice(firstLeaf).find(({ content }) => content);
    if (guarded?.kind === 'text') guarded.content = guarded.content.replace(/^[ \u00a0]/, GUARDED);
  }

  private writeFallback(widget: Element): string {
    const content = new InlineContent(this.artefacts, 'collapsed', 'store');
    for (const child of widget.childNodes) content.add(child, []);
    return content.toHtml();
  }

  private writeObject(node: Node): string {
    if (isText(node)) return escapeText(node.data.replace(CARET_FILLERS, ''));
    if (!isElement(node) || this.artefacts.role(node) === 'drop') return '';
    const name = node.localName;
    const tag = openTag(name, attributesOf(node, this.artefacts));
    if (VOIDS.has(name)) return tag;
    // A parser reads an iframe's content as raw text, which no escaping makes safe to write.
    const children = name === 'iframe' ? [] : Array.from(node.childNodes);
    const parts = children.map((child) => this.writeObject(child));
    const isIndented = /^(?:audio|picture|video)$/.test(name);
    return `${tag}${parts.filter((part) => !isIndented || part.trim()).join('')}</${name}>`;
  }

  /** Leaves the spaces that a browser would show. */
  private collapseSpaces(): void {
    let last: Leaf | undefined;
    const endsInSpace = (): boolean => last?.kind === 'text' && last.content.endsWith(' ');
    const endLine = (): void => {
      // An editor is given no space there, so one that it has was typed.
      const typed = this.purpose === 'live' ? '\u00a0' : '';
      if (last && endsInSpace()) last.content = last.content.slice(0, -1) + typed;
      last = undefined;
    };
    for (const leaf of this.leaves) {
      if (leaf.kind === 'break') {
        endLine();
        continue;
      }
      if (leaf.kind === 'text') {
        const text = leaf.content.replace(/[\t\n\r\f]/g, ' ').replace(/  +/g, ' ');
        leaf.content = text.startsWith(' ') && (!last || endsInSpace()) ? text.slice(1) : text;
      }
      if (leaf.content) last = leaf;
    }
    endLine();
  }

  /** A `br` that ends a line with content shows nothing; engines leave them behind at will. */
  private dropFillerBreak(shown: readonly Leaf[]): void {
    const before = shown.at(-2);
    const last = shown.at(-1);
    if (last?.kind === 'break' && before && before.kind !== 'break') {
      if (before.kind !== 'preformatted' || !before.content.endsWith('\n')) last.content = '';
    }
    if (this.whitespace !== 'pre' || shown.length < 2) return;
    for (const leaf of shown) {
      if (leaf.kind === 'break' && leaf.content) leaf.content = '\n';
    }
  }
}

const isShown = (item: Item): boolean =>
  item.kind === 'group' ? item.items.some(isShown) : item.content !== '';

function writeItems(all: readonly Item[]): string {
  let items = all.filter(isShown);
  if (items.some(({ kind }) => kind === 'group')) items = joinSplitGroups(items);
  if (items.some(({ kind }) => kind === 'break')) markBreaksLikeTheirNeighbours(items);
  return nestMarks(items, (item) => {
    if (item.kind === 'group') return `${item.tag}${writeItems(item.items)}</${item.name}>`;
    return item.kind === 'break' || item.kind === 'object'
      ? item.content
      : escapeText(item.content);
  });
}

/** Engines split a link or a piece of code where formatting changes inside it. */
function joinSplitGroups(items: readonly Item[]): Item[] {
  const joined: Item[] = [];
  for (const item of items) {
    const last = joined.at(-1);
    const continues =
      item.kind === 'group' &&
      last?.kind === 'group' &&
      last.tag === item.tag &&
      TEXT_WRAPPERS.includes(item.name) &&
      !/ (?:class|data-[^=]*)="/.test(item.tag) &&
      last.marks.length === item.marks.length &&
      last.marks.every((mark) => item.marks.includes(mark));
    if (continues) item.items.forEach((inner) => last.items.push(inner));
    else joined.push(item);
  }
  return joined;
}

/** Formatting on a break cannot be seen, so a break has just the marks that run across it. */
function markBreaksLikeTheirNeighbours(items: readonly Item[]): void {
  let before: readonly Mark[] = [];
  let breaks: Item[] = [];
  for (const item of items) {
    if (item.kind === 'break' && item.content === '<br>') {
      item.marks = [];
      breaks.push(item);
      continue;
    }
    for (const between of breaks) between.marks = before.filter((m) => item.marks.includes(m));
    before = item.marks;
    breaks = [];
  }
}
