import { ɵGHOST as GHOST } from 'ngx-quire/document';
import type { Artefacts } from 'ngx-quire/document';

const PASSING_CLASS = /(?<!\S)mce-(?:item-\S+|visual-caret\S*|edit-focus|nbsp\S*)(?!\S)/g;

/** Those that can be told from the markup alone, without an editor. */
export const MARKUP_ARTEFACTS: Artefacts = {
  role(element) {
    if (!element.hasAttributes()) return 'keep';
    if (element.localName === GHOST) return 'drop';
    const bogus = element.getAttribute('data-mce-bogus');
    if (bogus === 'all' || element.getAttribute('data-mce-type') === 'bookmark') return 'drop';
    // A filler `br` holds a line open, and the walker knows when it can go.
    return bogus && element.localName !== 'br' ? 'unwrap' : 'keep';
  },
  attribute(_element, name, value) {
    if (name.startsWith('data-mce-')) return null;
    return name === 'class' ? value.replace(PASSING_CLASS, '') : value;
  },
};
