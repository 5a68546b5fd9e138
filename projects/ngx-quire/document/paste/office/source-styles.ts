import { ɵdeclarationsOf as declarationsOf, ɵstyleOf as styleOf } from 'ngx-quire/document';

export type Declarations = ReadonlyMap<string, string>;

/** Browsers drop Office's own properties, so the text is read here. */
function parse(text: string): Map<string, string> {
  const declarations = new Map<string, string>();
  for (const declaration of declarationsOf(text.replace(/\s+/g, ' '))) {
    const colon = declaration.indexOf(':');
    const name = declaration.slice(0, colon);
    const value = declaration.slice(colon + 2, -1).replace(/ ?!important$/, '');
    const [, start, family] =
      (name === 'font' && /^(.{0,60}?)[\d.]+p[xt]\S* (.+)/.exec(value)) || [];
    if (family) {
      declarations.set('font-family', family);
      if (/bold|[6-9]00/.test(start)) declarations.set('font-weight', 'bold');
      if (start.includes('italic')) declarations.set('font-style', 'italic');
    } else declarations.set(name, value);
  }
  return declarations;
}

/** The styles that Word and Outlook come with are the source's theme, and give only their emphasis. */
const BUILT_IN = /^(?:Mso|EmailStyle)|Char$/;
const FROM_BUILT_IN = ['font-weight', 'font-style', 'text-decoration', 'display', 'mso-hide'];
/** Excel, PowerPoint's tables and Apple's programs format by class alone. */
const FROM_CLASS = [
  ...FROM_BUILT_IN,
  'background',
  'background-color',
  'color',
  'font-family',
  'list-style-type',
  'text-align',
  'vertical-align',
  'white-space',
];

/** The style sheets that come with a copy from Office. */
export class SourceStyles {
  private readonly rules = new Map<string, Declarations>();
  private readonly resolved = new Map<string, Declarations>();

  constructor(source: Document) {
    const css = Array.from(
      source.querySelectorAll('style, noframes'),
      ({ textContent }) => textContent,
    ).join('');
    for (const rule of css.replace(/\/\*[^]*?(?:\*\/|$)|<!--|-->/g, '').split('}')) {
      const [selectors, body] = rule.split('{');
      if (body === undefined) continue;
      const declarations = parse(body);
      for (const selector of selectors.split(',')) {
        this.rules.set(selector.trim().replace(/\s+/g, ' '), declarations);
      }
    }
  }

  of(element: Element): Declarations {
    const written = styleOf(element) ?? '';
    // A sheet's cells repeat a few styles many times.
    const key = `${element.localName} ${element.getAttribute('class')}<${written}`;
    const known = this.resolved.get(key);
    if (known) return known;
    const own = parse(written);
    for (const name of element.classList) {
      // Word draws a tracked insertion with an underline, which is no emphasis.
      if (name === 'msoIns') continue;
      const rule = this.rules.get(`${element.localName}.${name}`) ?? this.rules.get(`.${name}`);
      for (const property of BUILT_IN.test(name) ? FROM_BUILT_IN : FROM_CLASS) {
        const value = rule?.get(property);
        if (value && !own.has(property)) own.set(property, value);
      }
    }
    this.resolved.set(key, own);
    return own;
  }

  /** Word's name for how a level of a list is numbered, if the list is defined. */
  numberFormat(list: string, level: number, override: string): string | undefined {
    const selector = `@list ${list}:level${level}`;
    const formatIn = (name: string): string | undefined =>
      this.rules.get(name)?.get('mso-level-number-format');
    const fallback = this.rules.has(`@list ${list}`) ? 'arabic' : undefined;
    return formatIn(`${selector} ${override}`) ?? formatIn(selector) ?? fallback;
  }
}

const PIXELS = new Map([
  ['px', 1],
  ['pt', 96 / 72],
  ['in', 96],
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
]);

export function toPixels(length: string | null | undefined): number | undefined {
  const [, number, unit = 'px'] = /^(-?\d*\.?\d+)([a-z]+)?$/.exec(length ?? '') ?? [];
  const scale = PIXELS.get(unit);
  return number && scale ? Math.round(Number(number) * scale) : undefined;
}
