import { widgetHtml } from 'ngx-quire';
import type { Widget } from 'ngx-quire';
import { ɵVOIDS as VOIDS, ɵmapTokens as mapTokens } from 'ngx-quire/document';
import {
  ɵFIELD_WIDGET as FIELD_WIDGET,
  ɵPLACEHOLDERS as PLACEHOLDERS,
  ɵisFieldName as isFieldName,
} from 'ngx-quire/document/merge';

export interface Chip {
  readonly name: string;
}

export const chipWidget: Widget<Chip> = {
  name: FIELD_WIDGET,
  loadComponent: async () => (await import('./chip.component')).ChipComponent,
  parse(stored) {
    const name = (stored as Partial<Chip> | null)?.name;
    return isFieldName(name) ? { name } : undefined;
  },
  fallback: ({ name }) => `{{${name}}}`,
};

export const chipHtml = (name: string): string => widgetHtml(chipWidget, { name });

/** Elements whose text must stay as it is. */
const LITERAL = /^<(?:code|pre|svg|math)[ >]| contenteditable="false"/;

/** Makes a chip of each `{{name}}` of a known field in the text of well-formed HTML. */
export function withChips(html: string, isKnown: (name: string) => boolean): string {
  if (!html.includes('{{')) return html;
  let literalDepth = 0;
  return mapTokens(html, ({ kind, name, source }) => {
    if (kind === 'text' && literalDepth === 0)
      return source.replace(PLACEHOLDERS, (all, field: string) =>
        isKnown(field) ? chipHtml(field) : all,
      );
    if (kind === 'end' && literalDepth > 0) literalDepth--;
    if (kind === 'start' && !VOIDS.has(name) && (literalDepth > 0 || LITERAL.test(source)))
      literalDepth++;
    return source;
  });
}
