import {
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵrangeHtml as rangeHtml,
  ɵselectedRange as selectedRange,
  ɵselectionOf as selectionOf,
} from 'ngx-quire/document';
import { OWN_COPY } from './clipboard-html';

/** Gives a copy or a drag from a view the stored markup, as a field does. A browser's own has the page's look on it. */
export function copyFromView(event: Event): void {
  const view = event.currentTarget as HTMLElement;
  const { clipboardData, dataTransfer } = event as ClipboardEvent & DragEvent;
  const data = clipboardData ?? dataTransfer;
  const range = selectedRange(view);
  if (!data || event.defaultPrevented || !range || range.collapsed) return;
  // A link or a picture can be dragged while something else is selected.
  if (!clipboardData && !range.intersectsNode(event.target as Node)) return;
  data.setData('text/html', OWN_COPY + rangeHtml(range, view, NO_ARTEFACTS));
  if (!clipboardData) return;
  data.setData('text/plain', String(selectionOf(view)).replaceAll('\u00a0', ' '));
  event.preventDefault();
}
