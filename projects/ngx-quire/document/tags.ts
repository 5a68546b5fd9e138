import { ɵBLOCKS as BLOCKS, ɵOBJECTS as OBJECTS } from 'ngx-quire/document/text';

export { ɵTEXT_BLOCKS as TEXT_BLOCKS, ɵVOIDS as VOIDS } from 'ngx-quire/document/text';
export { BLOCKS, OBJECTS };

const BLOCK_SELECTOR = [...BLOCKS].join();

export const isText = (node: Node): node is Text => node.nodeType === 3;

// `instanceof` fails for nodes from an iframe or an inert document.
export const isElement = (node: Node): node is Element => node.nodeType === 1;

/** A block, or an inline element wrapped around one, such as a link around a card. */
export function isBlock(node: Node): boolean {
  return (
    isElement(node) &&
    (BLOCKS.has(node.localName) ||
      (node.firstElementChild !== null &&
        !OBJECTS.has(node.localName) &&
        node.querySelector(BLOCK_SELECTOR) !== null))
  );
}
