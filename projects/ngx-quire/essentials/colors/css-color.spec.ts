import { INKS, hexOf, inkOn, parseColor } from './css-color';
import { provideColorPicker } from './color-picker';
import { paletteFor } from './palette';

it.each([
  ['#1A2b3C', '#1a2b3c'],
  [' 1a2b3c ', '#1a2b3c'],
  ['f80', '#ff8800'],
  ['Teal', 'teal'],
  ['rgb(1, 2, 3)', 'rgb(1, 2, 3)'],
])('reads the typed colour %s', (typed, color) => expect(parseColor(typed)).toBe(color));

it.each(['', '#12', '#12345', 'bluish', 'inherit', 'var(--a)', 'red; top: 0', 'url(a)', 'rgb(1'])(
  'refuses "%s"',
  (typed) => expect(parseColor(typed)).toBeUndefined(),
);

it('reads back every colour that it spells, and finds it a text colour with a contrast of 4.5', () => {
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
      const part = parseInt(hex.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
      return sum + weight * (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  let seed = 7;
  const channel = () => (seed = (seed * 48271) % 2147483647) % 256;
  for (let trial = 0; trial < 2000; trial++) {
    const computed = `rgb(${channel()}, ${channel()}, ${channel()})`;
    const hex = hexOf(computed);
    expect(parseColor(hex.slice(1).toUpperCase())).toBe(hex);
    const ratio = luminance(hex) / luminance(inkOn(computed));
    expect(Math.max(ratio, 1 / ratio)).toBeGreaterThanOrEqual(4.5);
  }
});

it('leaves the text alone on a colour that is mostly transparent', () => {
  expect(inkOn('rgba(255, 0, 0, 0.2)')).toBeUndefined();
  expect(inkOn('rgba(255, 255, 255, 0.9)')).toBe(INKS[0]);
});

it("fills with the app's text colours unless it has highlights", () => {
  const colors = [{ label: 'Brand', value: 'var(--brand)' }];
  expect(paletteFor('fill', { colors })).toBe(colors);
  expect(paletteFor('fill', { colors, highlights: [] })).toEqual([]);
  expect(paletteFor('text', { highlights: colors })).toHaveLength(24);
});

it.each([['#fff'], [{ label: 'A', value: '#12' }], [{ label: '', value: 'red' }], [null]])(
  'names the fault in a palette with %j',
  (color) =>
    expect(() => provideColorPicker({ highlights: [color] })).toThrow('`highlights` cannot hold'),
);
