import {
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵselectedRange as selectedRange,
  ɵselectionOf as selectionOf,
  ɵsetHtml as setHtml,
} from 'ngx-quire/document';
import type { PlainElement } from '../../api/base-editor-wrapper';

export const PLAIN_ELEMENT: PlainElement = {
  artefacts: NO_ARTEFACTS,
  setContent: (root, html) => setHtml(root, html || '<p><br></p>'),
  getRange: selectedRange,
  select(root, { startContainer, startOffset, endContainer, endOffset }) {
    if (!root.matches(':focus')) root.focus({ preventScroll: true });
    selectionOf(root)?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
  },
};
