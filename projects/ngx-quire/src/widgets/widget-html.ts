import { ɵATOM as ATOM } from 'ngx-quire/document/text';
import type { Widget } from '../api/widget';

// What lazy code takes from this file is in every app's first bundle.

/** Of the markup, which docs/widgets.md describes. */
export const VERSION = '1';

/** The sanitiser drops an attribute that looks like the end of a tag or a comment. */
export const withoutBrackets = (json: string): string =>
  json.replaceAll('<', '\\u003c').replaceAll('>', '\\u003e');

/** Not `escapeHtml`, which would bring all of `document` into an app's first bundle. */
const escape = (text: string): string =>
  text.replace(/[&<"]/g, (sign) => (sign === '&' ? '&amp;' : sign === '<' ? '&lt;' : '&quot;'));

export function checkWidget({ name, component, loadComponent }: Widget): void {
  if (!/^[\w-]+$/.test(name ?? ''))
    throw new Error(`"${name}" cannot name a widget. Use letters, digits, - and _.`);
  if (!component === !loadComponent)
    throw new Error(`The widget "${name}" needs either \`component\` or \`loadComponent\`.`);
}

/** The HTML of a widget, for `insertHtml`, `replace` or a form's value. It needs no DOM. */
export function widgetHtml<Data>(widget: Widget<Data>, data: Data): string {
  checkWidget(widget);
  const json = JSON.stringify(data) as string | undefined;
  if (json === undefined) throw new Error(`The data of the widget "${widget.name}" is not JSON.`);
  const fallback = widget.fallback(data);
  const content =
    typeof fallback === 'string' ? escape(fallback).replaceAll('>', '&gt;') : fallback.html;
  const tag = widget.block ? 'div' : 'span';
  const attributes = `contenteditable="false" ${ATOM}="${VERSION}" data-value="${escape(withoutBrackets(json))}" data-widget="${widget.name}"`;
  return `<${tag} ${attributes}>${content}</${tag}>`;
}
