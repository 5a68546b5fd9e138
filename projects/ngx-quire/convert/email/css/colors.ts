import { sourceOf, split } from './syntax';
import type { Part } from './syntax';

/** Red, green and blue from 0 to 255, and the opacity from 0 to 1. */
export type Color = readonly [number, number, number, number];

export const WHITE: Color = [255, 255, 255, 1];
export const BLACK: Color = [0, 0, 0, 1];

/** Mail programs know the other names, which are only missed in a mix. */
const NAMED: Readonly<Record<string, Color>> = {
  white: WHITE,
  canvas: WHITE,
  black: BLACK,
  canvastext: BLACK,
  transparent: [0, 0, 0, 0],
};

const clamp = (value: number, most: number): number => Math.min(Math.max(value, 0), most);

function fromHex(text: string): Color | undefined {
  if (!/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) return undefined;
  const digits = text.length < 6 ? text.replace(/\w/g, '$&$&') : text;
  const [red, green, blue, alpha = 255] = (digits.match(/\w\w/g) ?? []).map((pair) =>
    parseInt(pair, 16),
  );
  return [red, green, blue, alpha / 255];
}

/** `whole` is what 100% stands for. Angles are in degrees. */
function numberOf(text: string, whole: number): number {
  const [, digits = 'NaN', unit] = /^([+-]?[\d.]+)(%|deg|turn|rad)?$/.exec(text) ?? [];
  const scales: Record<string, number> = { '%': whole / 100, turn: 360, rad: 180 / Math.PI };
  return text === 'none' ? 0 : Number(digits) * (scales[unit] ?? 1);
}

function fromHsl(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  });
}

const times = (matrix: readonly number[][], [x, y, z]: readonly number[]): number[] =>
  matrix.map((row) => row[0] * x + row[1] * y + row[2] * z);

// The matrices are Oklab's definition, through the responses of the eye's three cones.
const LAB_TO_CONES = [
  [1, 0.3963377774, 0.2158037573],
  [1, -0.1055613458, -0.0638541728],
  [1, -0.0894841775, -1.291485548],
];
const CONES_TO_RGB = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
];
const RGB_TO_CONES = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
];
const CONES_TO_LAB = [
  [0.2104542553, 0.793617785, -0.0040720468],
  [1.9779984951, -2.428592205, 0.4505937099],
  [0.0259040371, 0.7827717662, -0.808675766],
];

function fromOklab(lab: readonly number[]): number[] {
  const cones = times(LAB_TO_CONES, lab).map((root) => root ** 3);
  return times(CONES_TO_RGB, cones).map(
    (light) => 255 * (light > 0.0031308 ? 1.055 * light ** (1 / 2.4) - 0.055 : 12.92 * light),
  );
}

function toOklab(rgb: readonly number[]): number[] {
  const lights = rgb.map((channel) =>
    channel > 10.31 ? ((channel / 255 + 0.055) / 1.055) ** 2.4 : channel / 255 / 12.92,
  );
  return times(CONES_TO_LAB, times(RGB_TO_CONES, lights).map(Math.cbrt));
}

function channelsOf(name: string, [x = '', y = '', z = '']: readonly string[]): number[] {
  if (/^rgba?\($/.test(name)) return [x, y, z].map((each) => numberOf(each, 255));
  if (/^hsla?\($/.test(name))
    return fromHsl(numberOf(x, 360), numberOf(y, 100) / 100, numberOf(z, 100) / 100);
  if (name === 'srgb') return [x, y, z].map((each) => 255 * numberOf(each, 1));
  if (name === 'oklab(') return fromOklab([numberOf(x, 1), numberOf(y, 0.4), numberOf(z, 0.4)]);
  if (name !== 'oklch(') return [NaN];
  const chroma = numberOf(y, 0.4);
  const angle = (numberOf(z, 360) * Math.PI) / 180;
  return fromOklab([numberOf(x, 1), chroma * Math.cos(angle), chroma * Math.sin(angle)]);
}

/** A mix in any space but sRGB is made in Oklab. */
function mix([space = [], ...others]: Part[][], current: Color): number[] {
  const [first, second] = others.map((parts) => {
    const words = parts.filter(({ text }) => text !== ' ');
    const share = words.find(({ text }) => text.endsWith('%'));
    const color = words.find((word) => word !== share);
    return { color: color && colorOf(color, current), share: share && numberOf(share.text, 1) };
  });
  if (!first?.color || !second?.color) return [NaN];
  const firstShare = first.share ?? 1 - (second.share ?? 0.5);
  const secondShare = second.share ?? 1 - firstShare;
  const firstWeight = firstShare * first.color[3];
  const weight = firstWeight + secondShare * second.color[3];
  const isSrgb = /^in srgb$/i.test(sourceOf(space));
  const [from, to] = [first.color, second.color].map((color) =>
    isSrgb ? color.slice(0, 3) : toOklab(color),
  );
  const mixed = from.map((each, at) => to[at] + (each - to[at]) * (firstWeight / weight || 0));
  return [...(isSrgb ? mixed : fromOklab(mixed)), weight / Math.max(firstShare + secondShare, 1)];
}

/** `current` is the text's colour. */
export function colorOf({ text, inner }: Part, current: Color): Color | undefined {
  if (!inner) {
    const word = text.toLowerCase();
    if (word === 'currentcolor') return current;
    return Object.hasOwn(NAMED, word) ? NAMED[word] : fromHex(word);
  }
  const words = inner
    .map((part) => part.text.toLowerCase())
    .filter((word) => !/^[ ,/]$/.test(word));
  const name = text === 'color(' ? (words.shift() ?? '') : text;
  const [red, green, blue, alpha] =
    name === 'color-mix('
      ? mix(split(inner, ','), current)
      : [...channelsOf(name, words), numberOf(words[3] ?? '1', 1)];
  if (Number.isNaN(red + green + blue + alpha)) return undefined;
  return [clamp(red, 255), clamp(green, 255), clamp(blue, 255), clamp(alpha, 1)];
}

/** The opaque colour that is seen. */
export function over(color: Color, backdrop: Color): Color {
  const blend = (at: number): number => color[at] * color[3] + backdrop[at] * (1 - color[3]);
  return [blend(0), blend(1), blend(2), 1];
}

export function writeColor([red, green, blue, alpha]: Color): string {
  const channels = [red, green, blue].map(Math.round);
  return alpha < 1
    ? `rgba(${channels.join()},${+alpha.toFixed(3)})`
    : `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
