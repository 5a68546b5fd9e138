import { isSafeLink } from 'ngx-quire/document';
import { integerOf, isPlayer } from '../html/parts';
import { isWidget, stylesOf } from '../html/shown';
import { attributeOf, classesOf } from '../html/tree';
import type { HtmlElement } from '../html/tree';
import type { ConvertWarningKind, Warnings } from '../warnings';
import { languageOf } from './blocks';
import { marksOfStyle } from './emphasis';
import { isDefaultTableStyle } from './tables';

type Loss = readonly [kind: ConvertWarningKind, message: string];

/** Markdown says these, or they show nothing of their own. */
const KEPT =
  /^(?:a|article|b|blockquote|br|code|del|div|em|font|footer|h[1-6]|header|hr|i|img|li|main|ol|p|picture|pre|s|section|source|span|strike|strong|table|td|th|tr|ul|wbr)$/;

const KEPT_ATTRIBUTE =
  /^(?:\w+ style|a (?:href|title)|img (?:src|alt|title)|ol start|li data-checked|t[dh] (?:align|scope|colspan|rowspan))$/;

/** A loss that covers the element's attributes too. */
function lossOfWhole(element: HtmlElement): Loss | undefined {
  const { tagName } = element;
  if (isWidget(element))
    return [
      'widgets',
      `The widget "${attributeOf(element, 'data-widget') ?? ''}" became its fallback.`,
    ];
  if (isPlayer(element)) return ['media', 'A player became a link.'];
  if (attributeOf(element, 'data-mention') !== undefined)
    return ['widgets', 'A mention became text.'];
  if (classesOf(element).includes('quire-page-break'))
    return ['formatting', 'A page break became a rule.'];
  if (tagName === 'a' && !isSafeLink(attributeOf(element, 'href') ?? ''))
    return ['unsafe', 'A link with an unsafe address became text.'];
  if (tagName === 'svg' || tagName === 'canvas') return ['pictures', 'A drawing was left out.'];
  if (tagName === 'colgroup') return ['tables', 'The widths of columns were left out.'];
  return undefined;
}

function lossOfTag(name: string): Loss | undefined {
  if (KEPT.test(name) || name === 'figure') return undefined;
  if (name === 'u') return ['formatting', 'Underlining was left out.'];
  if (name === 'sub') return ['formatting', 'Subscript became plain text.'];
  if (name === 'sup') return ['formatting', 'Superscript became plain text.'];
  if (name === 'figcaption') return ['pictures', "A picture's caption became a paragraph."];
  if (name === 'caption') return ['tables', "A table's caption became a paragraph."];
  return ['formatting', `The element <${name}> was left out, and its text kept.`];
}

function lossOfAttribute(element: HtmlElement, name: string): Loss | undefined {
  const { tagName } = element;
  if (/^(?:col|row)span$/.test(name) && (integerOf(element, name) ?? 1) !== 1)
    return ['tables', 'A merged cell was split.'];
  if (KEPT_ATTRIBUTE.test(`${tagName} ${name}`)) return undefined;
  if (name === 'class' && /^(?:pre|code)$/.test(tagName) && languageOf(element)) return undefined;
  if (tagName === 'img' && /^(?:width|height)$/.test(name))
    return ['pictures', `A picture's ${name} was left out.`];
  if (tagName === 'ol' && name === 'type')
    return ['formatting', "A list's letters became numbers."];
  return [
    tagName === 'a' ? 'links' : 'formatting',
    `The attribute "${name}" of <${tagName}> was left out.`,
  ];
}

function isKeptStyle({ tagName }: HtmlElement, name: string, value: string): boolean {
  if (tagName === 'table') return isDefaultTableStyle(name, value);
  return marksOfStyle(name, value) > 0 || (name === 'text-align' && /^t[dh]$/.test(tagName));
}

/** Names what Markdown without HTML cannot say about the element itself. */
export function reportLosses(element: HtmlElement, warnings: Warnings): void {
  const whole = lossOfWhole(element);
  if (whole) return warnings.add(...whole);
  const losses = element.attrs.map(({ name }) => lossOfAttribute(element, name));
  for (const loss of [lossOfTag(element.tagName), ...losses]) if (loss) warnings.add(...loss);
  for (const [name, value] of stylesOf(element))
    if (!isKeptStyle(element, name, value))
      warnings.add('styles', `The style "${name}" was left out.`);
}
