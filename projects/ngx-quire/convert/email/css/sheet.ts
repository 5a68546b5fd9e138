import { partsOf, sourceOf } from './syntax';
import type { Part } from './syntax';

export interface Declaration {
  readonly name: string;
  readonly value: readonly Part[];
  readonly isImportant: boolean;
}

export interface Rule {
  /** With any nesting spelled out. */
  readonly selector: string;
  readonly declarations: readonly Declaration[];
  readonly isLayered: boolean;
}

/** Nesting can double a selector at each level. */
const MAX_SELECTOR_LENGTH = 10_000;

/** Whether a media query holds for a light screen of any size. */
export const isForScreens = (query: string): boolean =>
  query
    .split(',')
    .some((each) =>
      /^(?:only)?(?:screen|all)?(?:(?:and)?\(prefers-color-scheme:light\))?$/i.test(
        each.replace(/\s/g, ''),
      ),
    );

function declarationOf(parts: readonly Part[]): Declaration[] {
  const colon = parts.findIndex(({ text }) => text === ':');
  const name = sourceOf(parts.slice(0, Math.max(colon, 0)));
  if (!/^(?:--|-?[a-z])[^\s\\]*$/i.test(name)) return [];
  const bang = parts.findIndex(({ text }) => text === '!');
  const isImportant = bang >= 0 && /^important$/i.test(sourceOf(parts.slice(bang + 1)));
  const value = parts.slice(colon + 1, isImportant ? bang : undefined);
  return [{ name: name.startsWith('--') ? name : name.toLowerCase(), value, isImportant }];
}

/** Each ends with a semicolon, which is left off, or with a block. */
function statementsOf(parts: readonly Part[]): { head: Part[]; block?: Part[] }[] {
  const statements: { head: Part[]; block?: Part[] }[] = [{ head: [] }];
  for (const part of parts) {
    const current = statements[statements.length - 1];
    if (part.text === '{') current.block = part.inner;
    if (part.text === '{' || part.text === ';') statements.push({ head: [] });
    else current.head.push(part);
  }
  return statements;
}

/** Of a `style` attribute. */
export const declarationsIn = (style: string): Declaration[] =>
  statementsOf(partsOf(style)).flatMap(({ head, block }) => (block ? [] : declarationOf(head)));

function nested(selector: readonly Part[], parent: string): string {
  const outer = `:is(${parent})`;
  const branches: Part[][] = [[]];
  for (const part of selector) {
    if (part.text === ',') branches.push([]);
    else branches[branches.length - 1].push(part);
  }
  const sources = branches.map(sourceOf);
  const uses = sources.join('&').split('&').length;
  if (uses * outer.length > MAX_SELECTOR_LENGTH) return ':not(*)';
  return sources
    .map((each) => (each.includes('&') ? each.replaceAll('&', () => outer) : `${outer} ${each}`))
    .join();
}

/** The rules that hold in any mail. `onSkip` hears of the at-rules whose content would be missed. */
export function rulesOf(css: string, onSkip?: (name: string) => void): Rule[] {
  const rules: Rule[] = [];
  const read = (parts: readonly Part[], selector: string, isLayered: boolean): void => {
    let declarations: Declaration[] | undefined;
    for (const { head, block } of statementsOf(parts)) {
      const [, atRule, condition] = /^(@[\w-]+)\s*(.*)/s.exec(sourceOf(head)) ?? [];
      const name = atRule?.toLowerCase();
      if (!name && !block) {
        for (const declaration of selector ? declarationOf(head) : []) {
          if (!declarations) rules.push({ selector, declarations: (declarations = []), isLayered });
          declarations.push(declaration);
        }
        continue;
      }
      declarations = undefined;
      const holds =
        name === '@layer' ||
        (name === '@supports' && !/^not\b/i.test(condition)) ||
        (name === '@media' && isForScreens(condition));
      if (block && !name)
        read(block, selector ? nested(head, selector) : sourceOf(head), isLayered);
      else if (block && holds) read(block, selector, isLayered || name === '@layer');
      else if (/^@(?:media|container|scope|import|font-face)$/.test(name)) onSkip?.(name);
    }
  };
  read(partsOf(css), '', false);
  return rules;
}
