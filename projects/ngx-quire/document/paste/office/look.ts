import { escapeHtml, isSafeLink } from 'ngx-quire/document';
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
  keepsSpaces?: boolean;
}

const TAGS = ['strong', 'em', 'u', 's', 'sub', 'sup', 'code'] as const;
const SYNONYMS = new Map([
  ['b', 'strong'],
  ['i', 'em'],
  ['strike', 's'],
]);
const PROPERTIES = {
  color: 'color',
  backgroundColor: 'background-color',
  fontFamily: 'font-family',
  fontSize: 'font-size',
};
/** In these fonts, a letter stands for another sign. */
const SYMBOL_FONT = /^["']?(?:symbol|wingdings|webdings)/i;

/** A colour that was chosen, unlike the black on white that would not show in a dark theme. */
export function chosenColor(
  value: string | null | undefined,
  usual: 'black' | 'white',
): string | undefined {
  const color = value?.toLowerCase();
  const unset = [
    usual,
    usual === 'black' ? '#000000' : '#ffffff',
    'transparent',
    'none',
    'auto',
    'inherit',
    'initial',
  ];
  const isColor = /^(?:#[\da-f]{3,8}|(?!window)[a-z]+)$/.test(color ?? '');
  return color && isColor && !unset.includes(color) ? color : undefined;
}

export function lookInside(element: Element, style: Declarations, outer: Look): Look {
  const look = { ...outer };
  const name = SYNONYMS.get(element.localName) ?? element.localName;
  const tag = TAGS.find((each) => each === name);
  if (tag) look[tag] = true;
  const href = name === 'a' && element.getAttribute('href');
  if (href && isSafeLink(href)) look.href = href;

  const read = (property: string, take: (value: string) => unknown): void => {
    const value = style.get(property);
    if (value) take(value);
  };
  // A heading is bold by itself.
  if (!/^h\d$/.test(name))
    read('font-weight', (value) => (look.strong = /^(?:bold|[6-9]00)/.test(value)));
  read('font-style', (value) => (look.em = /italic|oblique/.test(value)));
  for (const property of ['text-decoration', 'text-decoration-line']) {
    read(property, (value) => {
      look.u = value.includes('underline') || (value !== 'none' && look.u);
      look.s = value.includes('line-through') || (value !== 'none' && look.s);
    });
  }
  read('white-space', (value) => (look.keepsSpaces = value.startsWith('pre')));
  if (style.has('mso-spacerun') || name === 'pre') look.keepsSpaces = true;
  // On a block these are the source's defaults, which Safari writes out.
  if (name !== 'span' && name !== 'font') return look;

  read('vertical-align', (value) => {
    look.sub ||= value === 'sub';
    look.sup ||= value === 'super';
  });
  read('color', (value) => (look.color = chosenColor(value, 'black')));
  for (const property of ['background', 'background-color']) {
    read(property, (value) => (look.backgroundColor = chosenColor(value, 'white')));
  }
  read('font-family', (value) => (look.fontFamily = value));
  read(
    'font-size',
    (value) => (look.fontSize = /^[\d.]+p[tx]$/.test(value) ? value : look.fontSize),
  );
  if (
    element.classList.contains('MsoFootnoteReference') ||
    element.classList.contains('MsoEndnoteReference')
  ) {
    look.sup = true;
  }
  return look;
}

export function withLook(html: string, given: Look, kept: readonly KeptStyle[]): string {
  // A link has its own colour and underline.
  const look: Look = given.href ? { ...given, u: false, color: undefined } : given;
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
