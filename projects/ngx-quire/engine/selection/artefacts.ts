import type { Artefacts } from 'ngx-quire/document';

/** On selected cells, and on a selected picture, rule or atom. */
export const SELECTED = 'data-quire-selected';

export const ARTEFACTS: Artefacts = {
  role: () => 'keep',
  attribute: (_element, name, value) => (name === SELECTED ? null : value),
};
