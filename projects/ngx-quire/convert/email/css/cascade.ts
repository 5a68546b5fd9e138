import { attributeOf, classesOf, isElement, isText } from '../../html/tree';
import type { HtmlElement, HtmlNode } from '../../html/tree';
import { compute, initial } from './computed';
import type { Computed, ValueContext } from './computed';
import { Selectors } from './selectors';
import type { CompiledSelector } from './selectors';
import { declarationsIn } from './sheet';
import type { Declaration, Rule } from './sheet';

export interface Sheet {
  readonly rules: readonly Rule[];
  /** A higher one wins, whatever the selectors. */
  readonly tier: number;
  /** Elements that the sheet leaves alone. */
  readonly skips?: (element: HtmlElement) => boolean;
}

interface Entry extends CompiledSelector, Pick<Sheet, 'tier' | 'skips'> {
  readonly declarations: readonly Declaration[];
  readonly order: number;
}

const RTL_LETTER = /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

function firstLetter(node: HtmlNode): string | undefined {
  if (isText(node)) return /\p{L}/u.exec(node.value)?.[0];
  for (const child of isElement(node) ? node.childNodes : []) {
    const letter = firstLetter(child);
    if (letter) return letter;
  }
  return undefined;
}

function isRtl(element: HtmlElement, parent: Computed): boolean {
  const direction = attributeOf(element, 'dir')?.toLowerCase();
  if (direction === 'auto') return RTL_LETTER.test(firstLetter(element) ?? '');
  return direction ? direction === 'rtl' : parent.isRtl;
}

function keysOf(element: HtmlElement): string[] {
  const keys = ['*', element.tagName];
  for (const { name, value } of element.attrs) {
    keys.push(`[${name}`);
    if (name === 'id') keys.push(`#${value}`);
    if (name === 'class') for (const each of new Set(classesOf(element))) keys.push(`.${each}`);
  }
  return keys;
}

function indexOf(sheets: readonly Sheet[], selectors: Selectors): Map<string, Entry[]> {
  const index = new Map<string, Entry[]>();
  let order = 0;
  for (const { rules, tier, skips } of sheets) {
    for (const { selector, declarations, isLayered } of rules) {
      for (const compiled of selectors.compile(selector)) {
        const entry = {
          ...compiled,
          declarations,
          skips,
          order: order++,
          tier: isLayered ? tier - 0.5 : tier,
        };
        if (!index.get(entry.key)?.push(entry)) index.set(entry.key, [entry]);
      }
    }
  }
  return index;
}

function inOrder(matched: Entry[], style: string): Declaration[] {
  const all = matched
    .sort((a, b) => a.tier - b.tier || a.specificity - b.specificity || a.order - b.order)
    .flatMap(({ declarations }) => declarations)
    .concat(declarationsIn(style));
  return all.sort((a, b) => Number(a.isImportant) - Number(b.isImportant));
}

/** Works out how each element of the page looks. */
export function cascade(
  page: HtmlElement,
  sheets: readonly Sheet[],
  context: ValueContext,
): Map<HtmlElement, Computed> {
  const selectors = new Selectors(context.budget);
  const index = indexOf(sheets, selectors);
  const looks = new Map<HtmlElement, Computed>();
  const shared = new Map<Computed, Map<string, Computed>>();

  const visit = (element: HtmlElement, parent: Computed): void => {
    context.budget.addElement();
    const matched: Entry[] = [];
    for (const key of keysOf(element))
      for (const entry of index.get(key) ?? [])
        if (entry.matches(element) && !entry.skips?.(element)) matched.push(entry);

    const style = attributeOf(element, 'style') ?? '';
    const rtl = isRtl(element, parent);
    const key = `${element.tagName} ${rtl} ${matched.map(({ order }) => order).join()} ${style}`;
    const known = shared.get(parent) ?? new Map<string, Computed>();
    let look = known.get(key);
    if (!look) {
      look = compute(element.tagName, inOrder(matched, style), rtl, parent, context);
      shared.set(parent, known.set(key, look));
    }
    looks.set(element, look);
    for (const child of element.childNodes) if (isElement(child)) visit(child, look);
  };
  visit(page, initial(context.budget));
  return looks;
}
