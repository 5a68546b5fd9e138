import type { Budget } from './budget';
import { sourceOf } from './syntax';
import type { Part } from './syntax';

// Properties that use each other twice over would grow without bound.
const MAX_LENGTH = 100_000;
const MAX_CHAIN = 32;

const lengthOf = (parts: readonly Part[]): number =>
  parts.reduce((sum, { text, inner = [] }) => sum + text.length + lengthOf(inner), 0);

/** The custom properties of an element. */
export class Variables {
  private readonly resolved = new Map<string, Part[] | undefined>();

  constructor(
    private readonly own: ReadonlyMap<string, readonly Part[]>,
    private readonly budget: Budget,
    private readonly parent?: Variables,
  ) {}

  /** The value without `var()` and `light-dark()`, or `undefined` if a property has no value. */
  substitute(parts: readonly Part[], chain = 0): Part[] | undefined {
    const result: Part[] = [];

    for (const part of parts) {
      const replacement = this.replace(part, chain);
      if (!replacement) return undefined;
      this.budget.spend(10 * replacement.length + lengthOf(replacement));
      for (const each of replacement) result.push(each);
    }
    return result;
  }

  private replace(part: Part, chain: number): Part[] | undefined {
    const { text, inner } = part;
    if (!inner) return [part];
    if (text !== 'var(' && text !== 'light-dark(') {
      const filled = this.substitute(inner, chain);
      return filled && [{ text, inner: filled }];
    }
    const comma = inner.findIndex((each) => each.text === ',');
    const first = comma < 0 ? inner : inner.slice(0, comma);
    if (text === 'light-dark(') return this.substitute(first, chain);
    return (
      this.get(sourceOf(first), chain + 1) ??
      (comma < 0 ? undefined : this.substitute(inner.slice(comma + 1), chain))
    );
  }

  private get(name: string, chain: number): Part[] | undefined {
    const parts = this.own.get(name);
    if (!parts) return this.parent?.get(name, chain);
    if (!this.resolved.has(name) && chain <= MAX_CHAIN) {
      // Meanwhile it has no value, which ends a cycle.
      this.resolved.set(name, undefined);
      const value = sourceOf(parts) === 'initial' ? undefined : this.substitute(parts, chain);
      this.resolved.set(name, value && lengthOf(value) <= MAX_LENGTH ? value : undefined);
    }
    return this.resolved.get(name);
  }
}
