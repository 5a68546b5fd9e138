import { NO_ARTEFACTS } from './artefacts';
import type { Artefacts } from './artefacts';
import { InlineContent, whitespaceIn } from './inline-content';
import type { Whitespace } from './inline-content';
import { addMarks, marksOfItem } from './marks';
import type { Mark } from './marks';
import { attributesOf, openTag } from './markup';
import type { Purpose } from './nbsp';
import { TEXT_BLOCKS, VOIDS, isBlock, isElement } from './tags';
import { isWidget } from './widgets';

export interface WrittenBlock {
  readonly html: string;
  /** The whitespace rule around the block when it was written. */
  readonly whitespace: Whitespace;
}

export const BLANK_DOCUMENT = /^<(p|h[1-6]|div|pre)(?: (?![^>]*data-quire-atom)[^>]*)?><br><\/\1>$/;

export const asValue = (html: string): string => (BLANK_DOCUMENT.test(html) ? '' : html);

/** Script can build this, and TinyMCE does around a linked block, but HTML cannot say it. */
function isParagraphAroundBlocks(element: Element): boolean {
  if (element.localName !== 'p' || element.hasAttributes()) return false;
  let child = element.firstElementChild;
  while (child && !isBlock(child)) child = child.nextElementSibling;
  return child !== null;
}

/** The one walker from DOM to canonical HTML. docs/value.md describes the format. */
export class Serializer {
  constructor(
    private readonly artefacts: Artefacts,
    private readonly purpose: Purpose,
    private readonly blocks?: WeakMap<Node, WrittenBlock>,
  ) {}

  /** Unlike in a value, one empty paragraph is written too. */
  content(root: Node): string {
    return this.children(root, 'collapsed', [], true);
  }

  private children(
    parent: Node,
    whitespace: Whitespace,
    marks: readonly Mark[],
    isRoot = false,
  ): string {
    // Joined, not added: a string built with `+` is a tree that every later join walks again.
    const parts: string[] = [];
    let inline: InlineContent | undefined;
    const endInline = (): void => {
      const content = inline?.toHtml();
      if (content) parts.push(isRoot ? `<p>${content}</p>` : content);
      inline = undefined;
    };
    const visit = (container: Node): void => {
      for (let node = container.firstChild; node; node = node.nextSibling) {
        const cached = this.blocks?.get(node);
        if (cached?.whitespace === whitespace) {
          endInline();
          parts.push(cached.html);
          continue;
        }
        const element = isElement(node) ? node : undefined;
        const role = element ? this.artefacts.role(element) : 'keep';
        if (role === 'drop') continue;
        if (element && (role === 'unwrap' || isParagraphAroundBlocks(element))) {
          visit(element);
        } else if (element && isBlock(element)) {
          endInline();
          parts.push(this.block(element, whitespace));
        } else {
          (inline ??= new InlineContent(this.artefacts, whitespace, this.purpose)).add(node, marks);
        }
      }
    };
    visit(parent);
    endInline();
    return parts.join('');
  }

  private block(element: Element, whitespace: Whitespace): string {
    const html = this.artefacts.standsFor?.(element) ?? this.writeBlock(element, whitespace);
    this.blocks?.set(element, { html, whitespace });
    return html;
  }

  private writeBlock(element: Element, whitespace: Whitespace): string {
    const name = element.localName;
    const attributes = attributesOf(element, this.artefacts);
    const tag = openTag(name, attributes);
    if (VOIDS.has(name)) return tag;
    // A fallback is not edited, so it keeps the spelling that is stored, and its blocks need no cache.
    if (isWidget(element))
      return `${tag}${new Serializer(this.artefacts, 'store').children(element, 'collapsed', [])}</${name}>`;
    const marks = name === 'li' ? addMarks([], marksOfItem(attributes)) : [];
    let content = this.children(element, whitespaceIn(name, attributes, whitespace), marks);
    if (!content && TEXT_BLOCKS.has(name)) content = '<br>';
    // Parsers discard the first newline after `<pre>`.
    if (name === 'pre' && content.startsWith('\n')) content = `\n${content}`;
    return [tag, content, `</${name}>`].join('');
  }
}

/** The canonical HTML of the root's content, from a full walk. */
export function serialize(
  root: Node,
  artefacts: Artefacts = NO_ARTEFACTS,
  purpose: Purpose = 'store',
): string {
  return asValue(serializeBlocks(root, artefacts, purpose));
}

/** As `serialize`, for a part of a document, in which an empty paragraph counts. */
export function serializeBlocks(root: Node, artefacts: Artefacts, purpose: Purpose): string {
  return new Serializer(artefacts, purpose).content(root);
}
