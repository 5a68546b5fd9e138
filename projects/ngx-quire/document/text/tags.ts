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

/** Marks a widget, a `span` or `div` that is one unit whatever it holds. Its value is the markup's version. */
export const ATOM = 'data-quire-atom';
