import { escapeHtml, ɵunescapeHtml as unescapeHtml } from 'ngx-quire/document';
import { ɵMARKUP as MARKUP } from 'ngx-quire/document/text';
import { attributesOf, fillAttributes } from './attributes';
import { FIELD_WIDGET, PLACEHOLDERS, isFieldName } from './names';
import { valueOf } from './values';

export interface FillOptions {
  /** Gives the text for a field that has no value. Without it, such a field is an error. */
  readonly missing?: (name: string) => string;
}

interface Piece {
  readonly source: string;
  /** The name of a tag. */
  readonly element?: string;
  readonly isEnd?: boolean;
  readonly isText?: boolean;
}

/** What these hold is no HTML, so escaping would not keep a value mere text. */
const RAW_TEXT = /^(?:script|style|xmp|iframe|noembed|noframes)$/;

/** Their sources add up to the HTML. */
function* piecesOf(html: string): Generator<Piece> {
  const markup = new RegExp(MARKUP);
  for (let at = 0; at < html.length;) {
    markup.lastIndex = at;
    const match = markup.exec(html);
    const textEnd = match?.index ?? html.length;
    if (textEnd > at) yield { source: html.slice(at, textEnd), isText: true };
    if (!match) return;
    const element = match[2]?.toLowerCase();
    const isEnd = match[1] === '/';
    at = textEnd + match[0].length;
    yield { source: match[0], element, isEnd };
    if (element && !isEnd && RAW_TEXT.test(element)) {
      const endTag = new RegExp(`</${element}[\\s/>]`, 'gi');
      endTag.lastIndex = at;
      const rawEnd = endTag.exec(html)?.index ?? html.length;
      yield { source: html.slice(at, rawEnd) };
      at = rawEnd;
    }
  }
}

/** The field that a start tag stores, if it is a chip's. */
function fieldOf(tag: string): string | undefined {
  const attributes = tag.includes(FIELD_WIDGET) ? attributesOf(tag) : undefined;
  if (attributes?.get('data-widget') !== FIELD_WIDGET) return undefined;
  const json = unescapeHtml(attributes.get('data-value') ?? '').replace(/&#(?:34|x22);/g, '"');
  try {
    const { name } = JSON.parse(json) as { name?: unknown };
    return isFieldName(name) ? name : undefined;
  } catch {
    // Its fallback is then read as any text is.
    return undefined;
  }
}

const asHtml = (text: string): string => escapeHtml(text).replace(/\r\n?|\n/g, '<br>');

/**
 * Puts values in the place of merge fields, each as text. It needs no DOM, and does not sanitise the rest.
 * Throws if a field has no value, unless `missing` gives one.
 */
export function fillMergeFields(
  html: string,
  values: object,
  { missing }: FillOptions = {},
): string {
  if (typeof html !== 'string' || typeof values !== 'object' || values === null)
    throw new TypeError(`fillMergeFields() takes a string of HTML and an object of values.`);
  const unfilled = new Set<string>();
  const lookUp = (name: string): string => {
    const value = valueOf(values, name) ?? missing?.(name);
    if (value === undefined) unfilled.add(name);
    return value ?? '';
  };
  // A stray `<` and a value could make a tag together.
  const fillText = (text: string, isCode: boolean): string =>
    text.replaceAll('<', '&lt;').replace(PLACEHOLDERS, (source, name: string) => {
      const value = isCode ? undefined : valueOf(values, name);
      return value === undefined ? source : asHtml(value);
    });

  let result = '';
  let chipDepth = 0;
  let codeDepth = 0;
  for (const { source, element, isEnd, isText } of piecesOf(html)) {
    const step = isEnd ? -1 : 1;
    if (chipDepth > 0) {
      if (element === 'span') chipDepth += step;
    } else if (isText) {
      result += fillText(source, codeDepth > 0);
    } else {
      const field = element === 'span' && !isEnd ? fieldOf(source) : undefined;
      if (element === 'code' || element === 'pre') codeDepth = Math.max(codeDepth + step, 0);
      if (field) chipDepth = 1;
      if (field) result += asHtml(lookUp(field));
      else result += element && !isEnd ? fillAttributes(source, element, lookUp) : source;
    }
  }
  if (unfilled.size === 0) return result;
  throw new Error(
    `These merge fields have no value: ${[...unfilled].join(', ')}. Give each one, or null, or use the option \`missing\`.`,
  );
}
