const set = (names: string): ReadonlySet<string> => new Set(names.split(' '));

/** Blocks that hold a line of text, and so need a `br` to stay open when empty. */
export const TEXT_BLOCKS = set('p h1 h2 h3 h4 h5 h6 pre li dt dd td th caption figcaption summary');

export const BLOCKS = set(
  [...TEXT_BLOCKS].join(' ') +
    ' address article aside blockquote center col colgroup details div dl fieldset figure footer' +
    ' header hgroup hr legend main menu nav ol section table tbody tfoot thead tr ul',
);

export const VOIDS = set('area br col embed hr img input link meta source track wbr');

/** Content that is not text and stands as one unit. */
export const OBJECTS = set('audio hr iframe img math picture svg video');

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
