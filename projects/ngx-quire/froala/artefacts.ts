import { ɵGHOST as GHOST } from 'ngx-quire/document';
import type { Artefacts } from 'ngx-quire/document';

const DROPPED =
  '.fr-marker, .fr-marker-helper, .fr-marker-placeholder, .fr-mk, .fr-tmp, .fr-temp-marker, ' +
  '.fr-temp-cursor-marker, #fr-break, #fr-sel-markers, .fr-selection-handle, .fr-drag-helper';

// Other `fr-` classes, such as a picture's alignment, are content.
const PASSING_CLASS =
  /(?<!\S)fr-(?:draggable|dragging|element-draggable|selected-cell|cell-(?:fixed|handler)|selection-handle-\S+|temp-div|just|inserted-table)(?!\S)/g;

const PASSING_ATTRIBUTE = /^(?:data-(?:pasted|del-cell|first|fr-.*)|fr-original-.*)$/;

export const ARTEFACTS: Artefacts = {
  role(element) {
    if (!element.hasAttributes()) return 'keep';
    if (element.localName === GHOST || element.matches(DROPPED)) return 'drop';
    return element.matches('span.fr-custom-selection-highlight') ? 'unwrap' : 'keep';
  },
  attribute(element, name, value) {
    if (name === 'class') return value.replace(PASSING_CLASS, '');
    const isCaptionState = name === 'contenteditable' || name === 'draggable';
    if (isCaptionState && element.matches('.fr-img-caption, .fr-inner, img')) return null;
    return PASSING_ATTRIBUTE.test(name) ? null : value;
  },
};
