import { ɵGHOST as GHOST } from 'ngx-quire/document';
import type { Artefacts } from 'ngx-quire/document';

/** On selected cells, and on a selected picture, rule or atom. */
export const SELECTED = 'data-quire-selected';

export const ARTEFACTS: Artefacts = {
  role: ({ localName }) => (localName === GHOST ? 'drop' : 'keep'),
  attribute: (_element, name, value) => (name === SELECTED ? null : value),
};
