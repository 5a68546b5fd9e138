import type { Artefacts } from './artefacts';
import { serialize } from './serialize';
import { BLOCKS, isElement } from './tags';

/** The content of a range, inside the elements that give it its look or its structure. */
export function rangeHtml(range: Range, root: Element, artefacts: Artefacts): string {
  const holder = root.ownerDocument.implementation.createHTMLDocument().body;
  let content: Node = holder.ownerDocument.adoptNode(range.cloneContents());
  let isInline = !(content as DocumentFragment).querySelector([...BLOCKS].join());
  for (let node = range.commonAncestorContainer; node !== root; node = node.parentNode ?? root) {
    if (!isElement(node)) continue;
    const isLine = node.matches('p, li, td, th, div, pre, blockquote, h1, h2, h3, h4, h5, h6');
    if (isLine && !node.matches('pre')) break;
    const copy = holder.ownerDocument.importNode(node, false);
    copy.append(content);
    content = copy;
    isInline &&= !isLine;
  }
  holder.append(content);
  if (!isInline) return serialize(holder, artefacts, 'live');
  // Between two letters, spaces at the ends of the selection stay ordinary spaces.
  holder.prepend('x');
  holder.append('x');
  return serialize(holder, artefacts, 'live').replace(/^<p>x|x<\/p>$/g, '');
}
