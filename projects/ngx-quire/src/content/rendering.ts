// What the view and a field's preview fetch, to keep DOMPurify and the walker out of a first bundle.
import {
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵserialize as serialize,
  ɵsetHtml as setInnerHtml,
} from 'ngx-quire/document';
import { ɵsanitize as sanitize } from 'ngx-quire/document/safe';
import type { Removal } from 'ngx-quire/document/safe';
import { copyFromView } from './view-copies';

export { ɵcolorTextOnBackgrounds as colorText } from 'ngx-quire/document';
export * from '../field/preview/lazy-parts';

export interface Rendered {
  readonly html: string;
  readonly removed: readonly Removal[];
}

/** Shows sanitised HTML in a view or a preview. */
export function setHtml(root: HTMLElement, html: string): void {
  setInnerHtml(root, html);
  for (const type of ['copy', 'dragstart']) root.addEventListener(type, copyFromView);
}

export function render(html: string, embedHosts: readonly string[], isEditable: boolean): Rendered {
  const { body, removed } = sanitize(html, embedHosts);
  return { html: serialize(body, NO_ARTEFACTS, isEditable ? 'enter' : 'store'), removed };
}
