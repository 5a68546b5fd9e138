// css-what reads selectors. Its companion css-select searches all siblings for each position and tries
// every way through the ancestors, which takes quadratic and exponential time.
import { AttributeAction, SelectorType, isTraversal, parse } from 'css-what';
import type { AttributeSelector, PseudoSelector, Selector } from 'css-what';
import { attributeOf, isElement } from '../../html/tree';
import type { HtmlElement } from '../../html/tree';

import type { Budget } from './budget';

type Test = (element: HtmlElement) => boolean;

export interface CompiledSelector {
  readonly matches: Test;
  readonly specificity: number;
  /** A tag, `.class`, `#id` or `[attribute` that each match has, or `*`. */
  readonly key: string;
}

interface Place {
  readonly previous: HtmlElement | undefined;
  readonly index: number;
  readonly indexOfType: number;
  /** Of the siblings by tag, and of all under `*`. */
  readonly counts: ReadonlyMap<string, number>;
}

function parentOf({ parentNode }: HtmlElement): HtmlElement | undefined {
  return parentNode && 'tagName' in parentNode ? parentNode : undefined;
}

function specificityOf(tokens: readonly Selector[]): number {
  let sum = 0;
  for (const token of tokens) {
    if (token.type === SelectorType.Tag) sum += 1;
    // css-what marks `#a` and `.a` so, as against `[id=a]`.
    if (token.type === SelectorType.Attribute)
      sum += token.name === 'id' && token.ignoreCase === 'quirks' ? 1e6 : 1e3;
    if (token.type === SelectorType.Pseudo && token.name !== 'where')
      sum += Array.isArray(token.data)
        ? token.data.reduce((most, each) => Math.max(most, specificityOf(each)), 0)
        : 1e3;
  }
  return sum;
}

function keyOf(tokens: readonly Selector[]): string {
  let key = '*';
  for (const token of tokens) {
    if (isTraversal(token)) key = '*';
    else if (token.type === SelectorType.Tag) key = token.name.toLowerCase();
    else if (token.type === SelectorType.Attribute && token.ignoreCase === 'quirks')
      key = (token.name === 'id' ? '#' : '.') + token.value;
    else if (key !== '*') continue;
    else if (token.type === SelectorType.Attribute) key = `[${token.name.toLowerCase()}`;
    else if (token.type === SelectorType.Pseudo && /^(?:is|where)$/.test(token.name))
      key = Array.isArray(token.data) && token.data.length === 1 ? keyOf(token.data[0]) : '*';
  }
  return key;
}

function attributeTest(
  { name, action, value, ignoreCase }: AttributeSelector,
  budget: Budget,
): Test {
  const fold = (text: string): string => (ignoreCase === true ? text.toLowerCase() : text);
  const wanted = fold(value);
  const tests: Record<AttributeAction, (found: string) => boolean> = {
    [AttributeAction.Exists]: () => true,
    [AttributeAction.Equals]: (found) => found === wanted,
    [AttributeAction.Element]: (found) =>
      found.includes(wanted) && found.split(/\s/).includes(wanted),
    [AttributeAction.Hyphen]: (found) => `${found}-`.startsWith(`${wanted}-`),
    [AttributeAction.Start]: (found) => !!wanted && found.startsWith(wanted),
    [AttributeAction.End]: (found) => !!wanted && found.endsWith(wanted),
    [AttributeAction.Any]: (found) => !!wanted && found.includes(wanted),
    [AttributeAction.Not]: () => false,
  };
  return (element) => {
    const found = attributeOf(element, name.toLowerCase());
    budget.spend((element.attrs.length + (found?.length ?? 0)) / 8);
    return found !== undefined && tests[action](fold(found));
  };
}

/** For `an+b`, and positions from 1. */
function nthTest(formula: string): (position: number) => boolean {
  const plain = formula
    .toLowerCase()
    .replace(/\s/g, '')
    .replace('odd', '2n+1')
    .replace('even', '2n');
  const match = /^(?:([+-]?)(\d*)n)?([+-]?\d+)?$/.exec(plain);
  if (!match) throw new SyntaxError(formula);
  const [, sign, digits, offset = '0'] = match;
  const step = digits === undefined ? 0 : Number(sign + (digits || '1'));
  return (position) => {
    const distance = position - Number(offset);
    return step === 0 ? distance === 0 : distance % step === 0 && distance / step >= 0;
  };
}

/** Matches selectors in one tree, which must not change meanwhile. */
export class Selectors {
  private readonly places = new Map<HtmlElement, Place>();

  constructor(private readonly budget: Budget) {}

  /** Leaves out what a mail has no use for or what cannot be read, such as `:hover` and `::before`. */
  compile(source: string): CompiledSelector[] {
    const unlessRefused = <T>(make: () => T[]): T[] => {
      try {
        return make();
      } catch {
        return [];
      }
    };
    return unlessRefused(() => parse(source)).flatMap((tokens) =>
      unlessRefused(() => [
        { matches: this.chain(tokens), specificity: specificityOf(tokens), key: keyOf(tokens) },
      ]),
    );
  }

  private chain(tokens: readonly Selector[]): Test {
    if (tokens.length > 100) throw new RangeError('The selector is too long.');
    return tokens.reduce<Test>(
      (earlier, token) => {
        if (isTraversal(token)) return this.across(token.type, earlier);
        const test = this.simple(token);
        return (element) => {
          this.budget.spend(1);
          return test(element) && earlier(element);
        };
      },
      () => true,
    );
  }

  private across(combinator: SelectorType, earlier: Test): Test {
    const isUpwards = combinator === SelectorType.Child || combinator === SelectorType.Descendant;
    const next = isUpwards ? parentOf : (element: HtmlElement) => this.placeOf(element).previous;
    if (combinator === SelectorType.Child || combinator === SelectorType.Adjacent)
      return (element) => {
        const neighbour = next(element);
        return !!neighbour && earlier(neighbour);
      };
    // Whether this element matches, or one beyond it.
    const known = new Map<HtmlElement, boolean>();
    return (element) => {
      const passed: HtmlElement[] = [];
      let found: boolean | undefined;
      for (let each = next(element); each && found === undefined; each = next(each)) {
        found = known.get(each);
        if (found === undefined && passed.push(each) && earlier(each)) found = true;
      }
      for (const each of passed) known.set(each, !!found);
      return !!found;
    };
  }

  private simple(token: Selector): Test {
    if (token.type === SelectorType.Universal) return () => true;
    if (token.type === SelectorType.Attribute) return attributeTest(token, this.budget);
    if (token.type === SelectorType.Pseudo) return this.pseudo(token);
    if (token.type !== SelectorType.Tag) throw new SyntaxError(token.type);
    const name = token.name.toLowerCase();
    return ({ tagName }) => tagName === name;
  }

  private pseudo({ name, data }: PseudoSelector): Test {
    if (Array.isArray(data) && /^(?:is|where|not)$/.test(name)) {
      const tests = data.map((tokens) => this.chain(tokens));
      return (element) => tests.some((test) => test(element)) !== (name === 'not');
    }
    if (/^(?:hover|active|visited|target|focus.*|host.*)$/.test(name)) return () => false;
    if (name === 'root') return ({ tagName }) => tagName === 'html';
    if (name === 'empty') return ({ childNodes }) => childNodes.length === 0;
    if (/^(?:any-)?link$/.test(name))
      return (element) => element.tagName === 'a' && attributeOf(element, 'href') !== undefined;

    const [, which, among] = /^(first|last|only|nth|nth-last)-(child|of-type)$/.exec(name) ?? [];
    if (!which) throw new SyntaxError(name);
    const fits = nthTest(typeof data === 'string' ? data : '1');
    return (element) => {
      const { index, indexOfType, counts } = this.placeOf(element);
      const position = among === 'child' ? index : indexOfType;
      const count = counts.get(among === 'child' ? '*' : element.tagName) ?? 1;
      return fits(
        which === 'only' ? count : which.endsWith('last') ? count - position + 1 : position,
      );
    };
  }

  private placeOf(element: HtmlElement): Place {
    if (!this.places.has(element)) {
      const counts = new Map<string, number>();
      const count = (key: string): number => {
        const sum = (counts.get(key) ?? 0) + 1;
        counts.set(key, sum);
        return sum;
      };
      let previous: HtmlElement | undefined;
      for (const sibling of element.parentNode?.childNodes.filter(isElement) ?? [element]) {
        const place = { previous, index: count('*'), indexOfType: count(sibling.tagName), counts };
        this.places.set((previous = sibling), place);
      }
    }
    return this.places.get(element) as Place;
  }
}
