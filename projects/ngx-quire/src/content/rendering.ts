// What the view and a field's preview fetch, to keep DOMPurify and the walker out of a first bundle.
import { ɵNO_ARTEFACTS as NO_ARTEFACTS, ɵserialize as serialize } from 'ngx-quire/document';
import { ɵsanitize as sanitize } from 'ngx-quire/document/safe';
import type { Removal } from 'ngx-quire/document/safe';

export { ɵsetHtml as setHtml } from 'ngx-quire/document';
export * from '../field/preview/lazy-parts';

export interface Rendered {
  readonly html: string;
  readonly removed: readonly Removal[];
}

export function render(html: string, embedHosts: readonly string[], isEditable: boolean): Rendered {
  const { body, removed } = sanitize(html, embedHosts);
  return { html: serialize(body, NO_ARTEFACTS, isEditable ? 'enter' : 'store'), removed };
}
