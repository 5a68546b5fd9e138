import type { Warnings } from '../../warnings';
import type { Budget } from './budget';
import { BLACK, WHITE, colorOf } from './colors';
import type { Color } from './colors';
import { isIdle, isInherited, isKept, longhands, physicalNames } from './properties';
import type { Style } from './properties';
import type { Declaration } from './sheet';
import { sourceOf } from './syntax';
import { pixelsOf, plainValue, px } from './values';
import type { Surroundings } from './values';
import { Variables } from './variables';

/** How an element looks. Like elements under one parent share it. */
export interface Computed {
  /** What its `style` attribute has to say. */
  readonly style: ReadonlyMap<string, string>;
  /** The properties that its text has, from it or from above. */
  readonly inherited: ReadonlyMap<string, string>;
  readonly variables: Variables;
  readonly isRtl: boolean;
  readonly em: number | undefined;
  readonly rem: number;
  readonly backdrop: Color;
}

export interface ValueContext extends Pick<Surroundings, 'pictureAt'> {
  readonly warnings: Warnings;
  readonly budget: Budget;
}

export const initial = (budget: Budget): Computed => ({
  style: new Map(),
  inherited: new Map(),
  variables: new Variables(new Map(), budget),
  isRtl: false,
  em: 16,
  rem: 16,
  backdrop: WHITE,
});

/** These elements change the size of their text by rules of each program's own. */
const RESIZING = /^(?:big|font|small|sub|sup)$/;

const solid = (value: string | undefined): Color | undefined =>
  value && value !== 'transparent' ? colorOf({ text: value }, BLACK) : undefined;

/** `declarations` are in the cascade's order, the strongest last. `isRtl` is what the markup says. */
export function compute(
  tagName: string,
  declarations: readonly Declaration[],
  isRtl: boolean,
  parent: Computed,
  { pictureAt, warnings, budget }: ValueContext,
): Computed {
  budget.spend(10 * (declarations.length + parent.inherited.size));
  const custom = declarations.filter(({ name }) => name.startsWith('--'));
  const variables = custom.length
    ? new Variables(
        new Map(custom.map(({ name, value }) => [name, value])),
        budget,
        parent.variables,
      )
    : parent.variables;
  const direction = declarations.findLast(({ name }) => name === 'direction');
  if (direction) isRtl = sourceOf(direction.value) === 'rtl';

  const resolve = (names: RegExp | undefined, around: Surroundings): Style => {
    const style: Style = new Map();
    for (const { name, value } of declarations) {
      if (isIdle(name) || names?.test(name) === false) continue;
      // A browser passes over a declaration with an unset variable too.
      const parts = variables.substitute(value);
      if (!parts) continue;
      const plain = isKept(physicalNames(name, isRtl)[0])
        ? plainValue(parts, {
            ...around,
            em: /^font(?:-size)?$/.test(name) ? parent.em : around.em,
            backdrop: name.endsWith('-shadow')
              ? undefined
              : name.startsWith('background')
                ? parent.backdrop
                : around.backdrop,
          })
        : undefined;
      if (plain === undefined && !names)
        warnings.add(
          'styles',
          `A value of the CSS property "${name}" was left out, as mail programs lack it.`,
        );
      for (const [longhand, each] of plain ? longhands(name, plain, isRtl) : []) {
        style.delete(longhand);
        const known = each === 'inherit' ? parent.inherited.get(longhand) : undefined;
        style.set(longhand, known ?? each);
      }
    }
    return style;
  };

  // The other properties depend on these.
  const { rem } = parent;
  const color = solid(parent.inherited.get('color')) ?? BLACK;
  const base = { rem, em: parent.em, color, backdrop: parent.backdrop };
  const first = resolve(/^(?:font|font-size|background|background-color|color)$/, {
    ...base,
    pictureAt: () => undefined,
  });
  const size = first.get('font-size');
  const em = size ? sizeOf(size, parent.em) : RESIZING.test(tagName) ? undefined : parent.em;
  const backdrop = solid(first.get('background-color')) ?? parent.backdrop;

  const style = resolve(undefined, {
    rem,
    em,
    color: solid(first.get('color')) ?? color,
    backdrop,
    pictureAt,
  });
  if (size && em && !size.endsWith('pt')) style.set('font-size', px(em));
  const handedDown = [...style].filter(([name]) => isInherited(name));
  const inherited = handedDown.length
    ? new Map([...parent.inherited, ...handedDown])
    : parent.inherited;
  return {
    style,
    inherited,
    variables,
    isRtl,
    em,
    rem: tagName === 'html' ? (em ?? rem) : rem,
    backdrop,
  };
}

function sizeOf(size: string, outer: number | undefined): number | undefined {
  if (!size.endsWith('%')) return pixelsOf(size);
  return (outer && (outer * parseFloat(size)) / 100) || undefined;
}
