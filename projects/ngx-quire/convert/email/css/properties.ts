import { wordsOf } from './syntax';

/** An element's declarations. A later one wins over an earlier one that it overlaps. */
export type Style = Map<string, string>;

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

const KEPT =
  /^(?:(?:background|border|flex|font|list-style|margin|mso|outline|overflow|padding|text|word)(?:-[a-z-]+)?|(?:min-|max-)?(?:width|height)|align-(?:items|self)|box-(?:shadow|sizing)|caption-side|clear|color|direction|display|float|gap|justify-content|letter-spacing|line-height|object-fit|opacity|tab-size|table-layout|unicode-bidi|vertical-align|visibility|white-space)$/;

/** What a mail has no use for, so that nobody misses it. */
const IDLE =
  /^(?:-|animation|aspect-ratio|break-|caret-|color-scheme|contain|content-visibility|cursor|orphans|page|pointer-events|scroll|tab-stops|transition|user-select|widows)/;

export const isKept = (name: string): boolean => KEPT.test(name);
export const isIdle = (name: string): boolean => IDLE.test(name);

export const isInherited = (name: string): boolean =>
  /^(?:color|direction|font-.*|letter-spacing|line-height|list-style-type|overflow-wrap|text-align|white-space)$/.test(
    name,
  );

/** For a property that names its side by the direction of the text. */
export function physicalNames(name: string, isRtl: boolean): string[] {
  const size = /^(min-|max-)?(inline|block)-size$/.exec(name);
  if (size) return [(size[1] ?? '') + (size[2] === 'inline' ? 'width' : 'height')];
  const [, box, axis, end, rest = ''] =
    /^(margin|padding|border)-(inline|block)(?:-(start|end))?(-\w+)?$/.exec(name) ?? [];
  if (!box) return [name];
  const sides =
    axis === 'block' ? ['top', 'bottom'] : isRtl ? ['right', 'left'] : ['left', 'right'];
  return (end ? [sides[end === 'start' ? 0 : 1]] : sides).map((side) => `${box}-${side}${rest}`);
}

function fontLonghands(value: string): [string, string][] {
  const names = ['font-style', 'font-weight', 'font-size', 'line-height', 'font-family'];
  if (value === 'inherit') return names.map((name) => [name, value]);
  const [, before, size, height = 'normal', family] =
    /^((?:[\w-]+ ){0,4}?)([\d.]+(?:[a-z]+|%)|(?:x+-)?(?:small|large)|medium)(?: ?\/ ?(\S+))? (.+)$/i.exec(
      value,
    ) ?? [];
  if (!family) return [];
  const style = /italic|oblique/i.exec(before)?.[0] ?? 'normal';
  const weight = /bold(?:er)?|lighter|\d+/i.exec(before)?.[0] ?? 'normal';
  return [style, weight, size, height, family].map((each, at) => [names[at], each]);
}

/** The declaration by physical sides, and in the longhands that later steps read. */
export function longhands(name: string, value: string, isRtl: boolean): [string, string][] {
  if (name === 'font') return fontLonghands(value);
  if (name === 'margin' || name === 'padding') {
    const [top, right = top, bottom = top, left = right] = wordsOf(value);
    return [top, right, bottom, left].map((each, at) => [`${name}-${SIDES[at]}`, each]);
  }
  if (name === 'background' && /^#?\w+$/.test(value))
    return [['background-color', value === 'none' ? 'transparent' : value]];
  if (name === 'list-style' && /^(?!inside|outside)[a-z-]+$/.test(value))
    return [['list-style-type', value]];
  if (/^(?:text-align|float|clear)$/.test(name) && /^(?:inline-)?(?:start|end)$/.test(value))
    return [[name, value.endsWith('start') === isRtl ? 'right' : 'left']];
  const names = physicalNames(name, isRtl);
  const values = names.length > 1 && !/^border-\w+$/.test(name) ? wordsOf(value) : [value];
  return names.map((each, at) => [each, values[at] ?? values[0]]);
}

/** As a `style` attribute, in few bytes: Gmail clips a long mail. */
export function writeStyle(style: ReadonlyMap<string, string>): string {
  const short = new Map(style);
  for (const box of ['margin', 'padding']) {
    const values = SIDES.map((side) => style.get(`${box}-${side}`));
    if (values.includes(undefined)) continue;
    for (const side of SIDES) short.delete(`${box}-${side}`);
    for (const [last, first] of [
      [3, 1],
      [2, 0],
      [1, 0],
    ])
      if (values.length === last + 1 && values[last] === values[first]) values.pop();
    short.set(box, values.join(' '));
  }
  return Array.from(short, ([name, value]) => `${name}:${value}`).join(';');
}
