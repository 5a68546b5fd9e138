import { escapeHtml, ɵescapeText as escapeText } from 'ngx-quire/document';
import { backgroundOf, colorOf } from './colors';
import type { Palette } from './colors';
import { setsMonospace, spacesIn, stylesOf } from './styles';
import type { Spaces } from './styles';

const MARKS = ['strong', 'em', 'u', 's', 'mark', 'code', 'sub', 'sup'] as const;
type Mark = (typeof MARKS)[number];

/** What text has from the elements around it. */
export interface Look extends Partial<Record<Mark, boolean>> {
  spaces: Spaces;
  isMonospace?: boolean;
  /** In a heading, a header cell or a link, whose weight, colour or underline are the theme's. */
  isBoldItself?: boolean;
  isLink?: boolean;
  color?: string;
  highlight?: string;
  /** On a background that stays, where any colour of text was chosen to go with it. */
  isOnColor?: boolean;
  /** The start tags of links and kept elements around it. Each line opens them anew. */
  wrappers: readonly Wrapper[];
}

export interface Wrapper {
  readonly start: string;
  readonly end: string;
}

const MARK_OF_TAG = new Map<string, Mark>([
  ...MARKS.map((mark) => [mark, mark] as const),
  ...(['i', 'cite', 'dfn', 'var'] as const).map((tag) => [tag, 'em'] as const),
  ...(['kbd', 'samp', 'tt'] as const).map((tag) => [tag, 'code'] as const),
  ['b', 'strong'],
  ['ins', 'u'],
  ['del', 's'],
  ['strike', 's'],
]);

export function lookInside(
  element: Element,
  outer: Look,
  palette: Palette,
  isInline: boolean,
): Look {
  const name = element.localName;
  const mark = MARK_OF_TAG.get(name);
  const isBoldItself = /^(?:h[1-6]|th)$/.test(name);
  if (!mark && !isBoldItself && !element.hasAttributes()) return outer;
  const look = { ...outer };
  const style = stylesOf(element);
  if (mark) look[mark] = true;
  look.isBoldItself ||= isBoldItself;
  look.isLink ||= name === 'a' && element.hasAttribute('href');
  look.spaces = spacesIn(element) ?? look.spaces;
  look.isMonospace = setsMonospace(element) ?? look.isMonospace;

  const font = /^(?:(?:[a-z-]+|[1-9]00) )*/i.exec(style.get('font') ?? '')?.[0];
  const weight = style.get('font-weight') ?? font;
  // Some pages' bold is 500, and their style sheets reset every element's font.
  if (weight && /bold|[6-9]\d\d/i.test(weight))
    look.strong = mark === 'strong' || !look.isBoldItself;
  else if (weight && /normal|lighter|[1-4]\d\d/i.test(weight)) look.strong = false;
  const slant = style.get('font-style') ?? font;
  if (slant && /italic|oblique/i.test(slant)) look.em = true;
  else if (style.get('font-style') === 'normal') look.em = false;
  const lines = style.get('text-decoration-line') ?? style.get('text-decoration') ?? '';
  look.u ||= lines.includes('underline') && !lines.includes('dotted') && !look.isLink;
  look.s ||= lines.includes('line-through');
  if (isInline) {
    look.sup ||= style.get('vertical-align') === 'super';
    look.sub ||= style.get('vertical-align') === 'sub';
  }

  const isWritten = palette.isWritten(element) && !look.code;
  const background = isInline && isWritten && !look.mark && backgroundOf(element);
  if (background && palette.isChosenBackground(background)) {
    look.highlight = background;
    look.isOnColor = true;
  }
  const color = colorOf(element);
  if (color && color !== 'inherit') {
    const isChosen = look.isOnColor
      ? palette.isOwnText(color)
      : !look.isLink && palette.isChosenText(color);
    look.color = isWritten && isChosen ? color : undefined;
  }
  return look;
}

/** Escapes text, and spells the spaces and breaks that showed so that they still do. */
export function shownText(text: string, spaces: Spaces, isLineStart: boolean): string {
  if (spaces === 'collapsed') return escapeText(text.replace(/[ \t\r\n]+/g, ' '));
  const spaced =
    spaces === 'lines'
      ? text
      : text
          .replaceAll('\t', '    ')
          .replace(isLineStart ? /^ | (?= )/gm : /(?<=\n) | (?= )/g, '\u00a0');
  return escapeText(spaced).replace(/\r\n?|\n/g, '<br>');
}

export function withLook(html: string, look: Look): string {
  const tagged = MARKS.reduce(
    (inner, tag) => (look[tag] ? `<${tag}>${inner}</${tag}>` : inner),
    html,
  );
  const style =
    (look.highlight ? `background-color: ${look.highlight};` : '') +
    (look.color ? `color: ${look.color};` : '');
  return style ? `<span style="${escapeHtml(style)}">${tagged}</span>` : tagged;
}
