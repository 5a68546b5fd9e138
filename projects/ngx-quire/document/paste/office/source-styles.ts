import { ɵdeclarationsOf as declarationsOf, ɵstyleOf as styleOf } from 'ngx-quire/document';

export type Declarations = ReadonlyMap<string, string>;

/** Browsers drop Office's own properties, so the text is read here. */
function parse(text: string): Map<string, string> {
  return new Map(
    declarationsOf(text.replace(/\s+/g, ' ')).map((declaration) => {
      const colon = declaration.indexOf(':');
      return [declaration.slice(0, colon), declaration.slice(colon + 2, -1)];
    }),
  );
}

/** Only these are taken from a named style: the rest is the look of the source document. */
const FROM_CLASS = ['font-weight', 'font-style', 'text-decoration', 'display', 'mso-hide'];
/** Excel formats cells by class alone. */
const FROM_CELL_CLASS = [...FROM_CLASS, 'background', 'text-align'];

/** The style sheets that come with a copy from Office. */
export class SourceStyles {
  private readonly rules = new Map<string, Declarations>();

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
    const own = parse(styleOf(element) ?? '');
    for (const name of element.classList) {
      // Word draws a tracked insertion with an underline, which is no emphasis.
      if (name === 'msoIns') continue;
      const rule = this.rules.get(`${element.localName}.${name}`) ?? this.rules.get(`.${name}`);
      for (const property of element.localName === 'td' ? FROM_CELL_CLASS : FROM_CLASS) {
        const value = rule?.get(property);
        if (value && !own.has(property)) own.set(property, value);
      }
    }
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
