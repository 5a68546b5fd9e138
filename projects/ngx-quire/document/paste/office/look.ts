import { escapeHtml, isSafeLink } from 'ngx-quire/document';
import { backgroundOf, isUsualText, textColorOf } from './colors';
import type { Declarations } from './source-styles';

export type KeptStyle = 'color' | 'backgroundColor' | 'fontFamily' | 'fontSize';

/** The formatting of a piece of text, gathered from the elements around it. */
export interface Look {
  strong?: boolean;
  em?: boolean;
  u?: boolean;
  s?: boolean;
  sub?: boolean;
  sup?: boolean;
  code?: boolean;
  color?: string;
  backgroundColor?: string;
  fontFamily?: string;
  fontSize?: string;
  href?: string;
  hasCodeFont?: boolean;
  keepsSpaces?: boolean;
  /** Word's span of spaces, where a line end is one of them. */
  isSpaceRun?: boolean;
  /** Whether the text is in a shaded cell. */
  isShaded?: boolean;
  isHeading?: boolean;
  /** Whether any colour of the text is a style's. */
  isThemed?: boolean;
  /** Google Docs strikes a ticked task through by itself. */
  isTicked?: boolean;
}

const TAGS = ['strong', 'em', 'u', 's', 'sub', 'sup', 'code'] as const;
const SYNONYMS = new Map([
  ['b', 'strong'],
  ['i', 'em'],
  ['strike', 's'],
  ['tt', 'code'],
]);
const PROPERTIES = {
  color: 'color',
  backgroundColor: 'background-color',
  fontFamily: 'font-family',
  fontSize: 'font-size',
};
/** In these fonts, a letter stands for another sign. */
const SYMBOL_FONT = /^["']?(?:symbol|wingdings|webdings)/i;
/** Word on the web paints its selection, comments, search hits and tracked changes onto the text. */
const PAINTED = /\b(?:Selected|CommentHighlight|FindHit|TrackedChange|TrackChangeText)/;

export function lookInside(element: Element, style: Declarations, outer: Look): Look {
  const look = { ...outer };
  const name = SYNONYMS.get(element.localName) ?? element.localName;
  const tag = TAGS.find((each) => each === name);
  if (tag) look[tag] = true;
  // Outlook sends a link through its scanner, and keeps the writer's address beside it.
  const href =
    name === 'a' && (element.getAttribute('originalsrc') ?? element.getAttribute('href'));
  if (href && isSafeLink(href)) look.href = href;
  const classes = element.getAttribute('class') ?? '';
  const isPainted = PAINTED.test(classes);
  const isHeading = /^h\d$/.test(name) || /\bMsoTitle/.test(classes);

  const read = (property: string, take: (value: string) => unknown): void => {
    const value = style.get(property);
    if (value && value !== 'inherit') take(value);
  };
  // A heading is bold by itself.
  if (!/^h\d$/.test(name))
    read('font-weight', (value) => (look.strong = /^(?:bold|[6-9]00)/.test(value)));
  read('font-style', (value) => (look.em = /italic|oblique/.test(value)));
  for (const property of isPainted ? [] : ['text-decoration', 'text-decoration-line']) {
    read(property, (value) => {
      look.u = value.includes('underline') || (value !== 'none' && look.u);
      look.s = value.includes('line-through') || (value !== 'none' && look.s);
    });
  }
  for (const property of ['white-space', 'white-space-collapse'])
    read(property, (value) => (look.keepsSpaces = /^(?:pre|break)/.test(value)));
  look.isSpaceRun ||= style.has('mso-spacerun');
  if (look.isSpaceRun || name === 'pre') look.keepsSpaces = true;
  // A heading's own colour is its style's, as the page's is the theme's.
  if (!isPainted && !isHeading && name !== 'body')
    look.color = textColorOf(element, style) ?? look.color;
  // On a block the rest are the source's defaults, which Safari writes out.
  if (!/^(?:span|font|mark)$/.test(name)) return look;

  read('vertical-align', (value) => {
    look.sub ||= value === 'sub';
    look.sup ||= value === 'super';
  });
  if (name === 'mark') look.backgroundColor = '#ffff00';
  if (!isPainted) look.backgroundColor = backgroundOf(element, style) ?? look.backgroundColor;
  look.fontFamily = element.getAttribute('face') ?? look.fontFamily;
  read('font-family', (value) => (look.fontFamily = value));
  read(
    'font-size',
    (value) => (look.fontSize = /^[\d.]+p[tx]$/.test(value) ? value : look.fontSize),
  );
  look.sub ||= /\bSubscript\b/.test(classes);
  look.sup ||= /\b(?:Superscript|Mso(?:Foot|End)noteReference)\b/.test(classes);
  return look;
}

/** What of a look is written: none of what comes with a link, with code, or with the source's theme. */
function shownOf(given: Look, kept: readonly KeptStyle[]): Look {
  const look = { ...given, s: given.s && !given.isTicked };
  if (look.href) Object.assign(look, { u: false, color: undefined });
  if (look.code) Object.assign(look, { color: undefined, backgroundColor: undefined });
  const isShaded = look.isShaded || (look.backgroundColor && kept.includes('backgroundColor'));
  const place = isShaded ? 'shaded' : look.isHeading ? 'heading' : 'plain';
  if (look.color && (isUsualText(look.color, place) || (look.isThemed && !isShaded)))
    look.color = undefined;
  return look;
}

export function withLook(html: string, given: Look, kept: readonly KeptStyle[]): string {
  const look = shownOf(given, kept);
  const tagged = TAGS.reduce(
    (inner, tag) => (look[tag] ? `<${tag}>${inner}</${tag}>` : inner),
    html,
  );
  const style = (Object.keys(PROPERTIES) as KeptStyle[])
    .filter((name) => look[name] && (kept.includes(name) || SYMBOL_FONT.test(look[name])))
    .map((name) => `${PROPERTIES[name]}: ${look[name]};`)
    .join(' ');
  const styled = style ? `<span style="${escapeHtml(style)}">${tagged}</span>` : tagged;
  return look.href ? `<a href="${escapeHtml(look.href)}">${styled}</a>` : styled;
}
