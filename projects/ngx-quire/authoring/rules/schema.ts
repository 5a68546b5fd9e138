import { parseNames, parseRules } from './parse-rules';
import type { AttributeRule, ElementRule } from './parse-rules';

/** Where an address was found. */
export interface UrlContext {
  readonly element: string;
  readonly attribute: 'href' | 'src';
  /** False on the way into the editor, true on the way to the value. */
  readonly isOutput: boolean;
}

export interface ContentRules {
  /** What is allowed, as in TinyMCE's `valid_elements`. Without it, all that is safe. */
  readonly validElements?: string;
  /** Rules that join those, and replace any for the same element. */
  readonly extendedValidElements?: string;
  /** Names of elements that are never allowed. */
  readonly invalidElements?: string;
  /** Rewrites each `href` and `src`, in both directions. */
  readonly convertUrl?: (url: string, context: UrlContext) => string;
}

const ANYTHING: ElementRule = {
  names: ['*'],
  needsAttribute: false,
  attributes: [{ name: '*', isRequired: false, isDenied: false }],
};

/** The editor spells these one way, so a rule for either spelling has to serve both. */
const SPELLINGS = [
  ['strong', 'b'],
  ['em', 'i'],
  ['s', 'strike'],
];

export const hasWildcard = (name: string): boolean => /[*?+]/.test(name);

const patterns = new Map<string, RegExp>();

function matches(pattern: string, name: string): boolean {
  if (!hasWildcard(pattern)) return pattern === name;
  const source = `^${pattern.replaceAll('.', '\\.').replace(/[*?+]/g, '.$&')}$`;
  if (!patterns.has(pattern)) patterns.set(pattern, new RegExp(source));
  return patterns.get(pattern)?.test(name) === true;
}

/** An exact name wins over a wildcard, and a later rule over an earlier one. */
export function attributeRule(rule: ElementRule, name: string): AttributeRule | undefined {
  return (
    rule.attributes.findLast((each) => each.name === name) ??
    rule.attributes.findLast((each) => matches(each.name, name))
  );
}

/** The parsed rules, by element. The constructor throws for a rule that cannot be read. */
export class Schema {
  private readonly rules: ElementRule[] = [];
  private readonly invalid: readonly string[];
  private readonly isOpen: boolean;
  private readonly found = new Map<string, ElementRule | undefined>();

  constructor({
    validElements = '',
    extendedValidElements = '',
    invalidElements = '',
  }: ContentRules) {
    const valid = parseRules(validElements, 'validElements');
    const extended = parseRules(extendedValidElements, 'extendedValidElements');
    this.invalid = parseNames(invalidElements, 'invalidElements');
    this.isOpen = valid.length === 0;
    let shared: readonly AttributeRule[] = [];
    for (const rule of [...valid, ...extended]) {
      const attributes = [...shared, ...rule.attributes];
      if (rule.names[0] === '@') shared = attributes;
      else this.rules.push({ ...rule, attributes });
    }
  }

  ruleFor(name: string): ElementRule | undefined {
    if (!this.found.has(name)) this.found.set(name, this.find(name));
    return this.found.get(name);
  }

  private find(name: string): ElementRule | undefined {
    const isInvalid = (each: string): boolean => this.invalid.some((one) => matches(one, each));
    const named = (each: string): ElementRule | undefined =>
      isInvalid(each) ? undefined : this.rules.findLast(({ names }) => names.includes(each));
    const other = SPELLINGS.find((pair) => pair.includes(name))?.find((each) => each !== name);

    const exact = named(name);
    if (exact) return isInvalid(exact.names[0]) ? undefined : exact;
    if (!isInvalid(name)) {
      if (this.isOpen) return ANYTHING;
      const wide = this.rules.findLast(({ names }) => names.some((each) => matches(each, name)));
      if (wide) return wide;
    }
    return other ? named(other) : undefined;
  }
}
