import {
  isBlank,
  ɵdeclarationsOf as declarationsOf,
  ɵisBlock as isBlock,
  ɵsetAttribute as setAttribute,
  ɵstyleOf as styleOf,
} from 'ngx-quire/document';
import { rulesOf } from './sheet-rules';

type Ranked = readonly [specificity: number, declarations: string[]];

/** Elements visited and characters written. The rules that come after that are left out. */
const MAX_WORK = 1e7;
/** What it costs to compile a selector, in that measure. */
const QUERY_WORK = 500;

const SELECTOR = /(?:\[[^\]]*\]?|\([^)]*\)?|[^,[(]+)+/g;
/** A combinator, and the compound selector after it. */
const STEP = /([>+~]?)\s*((?:\[[^\]]*\]?|\([^)]*\)?|[^\s>+~[(]+)+)/g;
/** Pseudo-elements, and pseudo-classes that are not about an element's place. */
const NOT_STATIC = /:(?![a-z-]+-(?:child|of-type)(?!\([^)]*of)|link|root|not\([^\s,>+~()]*\))/i;
const IMPORTANT = / ?! ?important;/i;
/** What a page hands down to its text, and the background that this needs. */
const OF_PAGE = /^(?:--|background|color:|direction|font|letter-spacing|line-height|text-align)/;

/** The winning declarations. Each comes after those that it beats, so shorthands need no expanding. */
function cascade(element: Element, matched: Ranked[] = []): string[] {
  const fromSheets = matched.sort(([a], [b]) => a - b).flatMap(([, declarations]) => declarations);
  const own = declarationsOf(styleOf(element) ?? '');
  const winners = new Map<string, string>();
  for (const isImportant of [false, true]) {
    for (const source of [fromSheets, own]) {
      for (const declaration of source) {
        if (IMPORTANT.test(declaration) !== isImportant) continue;
        const [name] = declaration.split(':');
        winners.delete(name);
        winners.set(name, source === own ? declaration : declaration.replace(IMPORTANT, ';'));
      }
    }
  }
  return [...winners.values()];
}

function specificityOf(selector: string): number {
  const parts = selector.replace(/:not|\([\d\s+n-]*\)|\((?:odd|even)\)/gi, ' ');
  let sum = 0;
  for (const [, sign] of parts.matchAll(/([#.:]?)[^\s#.:>+~*()]+/g))
    sum += sign === '#' ? 1e6 : sign ? 1e3 : 1;
  return sum;
}

function matchRules(page: Document, sheets: readonly Element[]): Map<Element, Ranked[]> {
  const matches = new Map<Element, Ranked[]>();
  const size = sheets.length && page.querySelectorAll('*').length + QUERY_WORK;
  let work = 0;

  const follows = (element: Element | null, combinator: string, earlier: Set<unknown>): boolean => {
    while (element && work++ < MAX_WORK) {
      element = /[+~]/.test(combinator) ? element.previousElementSibling : element.parentElement;
      if (earlier.has(element)) return true;
      if (/[>+]/.test(combinator)) break;
    }
    return false;
  };
  // One step at a time, as jsdom takes exponential time over a chain of descendants.
  const select = (selector: string): Element[] => {
    let found: Element[] | undefined;
    try {
      for (const [, combinator, compound] of selector.matchAll(STEP)) {
        if ((work += size) > MAX_WORK) return [];
        const earlier: Set<Element> | undefined = found && new Set(found);
        found = [...page.querySelectorAll(compound)].filter(
          (element) => !earlier || follows(element, combinator, earlier),
        );
      }
    } catch {
      // A selector that cannot be read matches nothing.
      return [];
    }
    return found ?? [];
  };

  for (const [selectors, declarations] of sheets.flatMap(rulesOf)) {
    const { length } = declarations.join();
    for (const selector of selectors.match(SELECTOR) ?? []) {
      const bare = selector.replace(/\\./g, 'a').replace(/\[[^\]]*\]?/g, '.a');
      if (NOT_STATIC.test(bare)) continue;
      const ranked: Ranked = [specificityOf(bare), declarations];
      for (const element of select(selector)) {
        if ((work += length) > MAX_WORK) return matches;
        if (!matches.get(element)?.push(ranked)) matches.set(element, [ranked]);
      }
    }
  }
  return matches;
}

/** Writes what the sheets say into `style` attributes. The look of `html` and `body` goes on an element around it all. */
export function inlineSheets(body: HTMLElement, sheets: readonly Element[]): void {
  const page = body.ownerDocument;
  const matches = matchRules(page, sheets);
  const roots = [page.documentElement, body];
  const style = roots
    .flatMap((root) => cascade(root, matches.get(root)))
    .filter((declaration) => OF_PAGE.test(declaration));
  const shade = body.getAttribute('bgcolor') ?? '';
  if (/^#?\w+$/.test(shade)) style.unshift(`background-color: ${shade};`);
  for (const [element, matched] of matches)
    setAttribute(element, 'style', cascade(element, matched).join(' '));

  const isRtl = /rtl/i.test(body.dir || roots[0].dir);
  if ((!style.length && !isRtl) || isBlank(body.innerHTML)) return;
  const wrapper = page.createElement([...body.children].some(isBlock) ? 'div' : 'span');
  if (style.length) setAttribute(wrapper, 'style', style.join(' '));
  if (isRtl) wrapper.dir = 'rtl';
  while (body.firstChild) wrapper.append(body.firstChild);
  body.append(wrapper);
}
