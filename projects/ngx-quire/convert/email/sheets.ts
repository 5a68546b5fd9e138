import { attributeOf } from '../html/tree';
import type { HtmlElement } from '../html/tree';
import type { Warnings } from '../warnings';
import { CONTENT_CSS } from './content-css';
import type { Sheet } from './css/cascade';
import { rulesOf } from './css/sheet';
import type { Rule } from './css/sheet';

/** What a page gets from its browser and its app, and mail programs each do in their own way. */
const DEFAULTS = `
  html { font-family: Arial, Helvetica, sans-serif; font-size: 16px }
  h1 { font-size: 2em } h2 { font-size: 1.5em } h3 { font-size: 1.17em }
  h4 { font-size: 1em } h5 { font-size: 0.83em } h6 { font-size: 0.67em }
  p, h1, h2, h3, h4, h5, h6, ul, ol { margin-inline: 0 }
  ul, ol { padding-inline-start: 40px }
  mark { background-color: #ff0; color: #000 }
  summary { font-weight: bold }
  details { margin-bottom: 0.75em }
  address { font-style: italic }`;

let ownRules: readonly [defaults: Rule[], content: Rule[]] | undefined;

/** A mail that was loaded into a field lays itself out with tables, which must get no grid lines. */
function isLayout(element: HtmlElement): boolean {
  if (!/^(?:table|td|th)$/.test(element.tagName)) return false;
  let table: HtmlElement | undefined = element;
  while (table && table.tagName !== 'table') table = table.parentNode as HtmlElement | undefined;
  return (
    !!table &&
    (/^(?:presentation|none)$/.test(attributeOf(table, 'role') ?? '') ||
      attributeOf(table, 'border') === '0')
  );
}

/** In a field the content's own sheets become `style` attributes, so here too they beat the app's. */
export function sheetsFor(
  appCss: string,
  embedded: readonly string[],
  warnings: Warnings,
): Sheet[] {
  const [defaults, content] = (ownRules ??= [rulesOf(DEFAULTS), rulesOf(CONTENT_CSS)]);
  const read = (css: string): Rule[] =>
    rulesOf(css, (name) =>
      warnings.add('styles', `An ${name} rule was left out, as it cannot be inlined.`),
    );
  return [
    { tier: 0, rules: defaults },
    { tier: 1, rules: content, skips: isLayout },
    { tier: 1, rules: read(appCss) },
    { tier: 2, rules: embedded.flatMap(read) },
  ];
}
