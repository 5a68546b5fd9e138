import type { Declarations } from './source-styles';

const COLOR =
  /#[\da-f]{3,8}\b|rgba?\([^()]*\)|\b(?!(?:no|repeat|none|scroll|left|top|center|auto|initial|padding|border|box)\b)[a-z]{3,}\b(?!\()/;
const GRAYS = new Map(
  Object.entries({ black: 0, dimgray: 105, gray: 128, grey: 128, silver: 192, white: 255 }),
);

/**
 * The colour in a value or in a `background`, as hexadecimal digits or a name. It is `''` for the page's own, and
 * `undefined` where the value lets the outer colour through.
 */
function colorIn(value: string | null | undefined): string | undefined {
  // Outlook's dark theme writes `var(--darkColor_red, red)`.
  const plain = value?.toLowerCase().replace(/url\([^()]*\)|var\(--[\w-]*/g, '');
  const [color] = COLOR.exec(plain?.replace(/^[\da-f]{6}$/, '#$&') ?? '') ?? [];
  if (!color || /^(?:transparent|inherit|unset|currentcolor)$/.test(color))
    return /^(?:auto|initial)$/.test(plain ?? '') ? '' : undefined;
  if (/^(?:window|canvas)/.test(color)) return '';
  if (!color.startsWith('rgb')) return color;
  const [red, green, blue, alpha = 1] = (color.match(/[\d.]+/g) ?? []).map(Number);
  const hex = (channel = 0): string =>
    Math.min(Math.round(channel), 255).toString(16).padStart(2, '0');
  return alpha < 0.5 ? undefined : `#${hex(red)}${hex(green)}${hex(blue)}`;
}

/** How light a colour is, from 0 to 255, if it has next to no hue. */
function grayOf(color: string): number | undefined {
  if (!color.startsWith('#')) return GRAYS.get(color);
  const digits = color.length < 7 ? color.replace(/\w/g, '$&$&') : color;
  const channels = [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
  const [low, high] = [Math.min(...channels), Math.max(...channels)];
  return high - low <= 16 ? (low + high) / 2 : undefined;
}

/** Outlook's dark theme repaints a message, and keeps the writer's colours in `data-ogsc` and `data-ogsb`. */
export function textColorOf(element: Element, style: Declarations): string | undefined {
  // PowerPoint writes out the colour that its theme gives to all text.
  if (/^(?:text|tx|dark)1$/.test(style.get('mso-style-textfill-fill-themecolor') ?? '')) return '';
  return (
    colorIn(element.getAttribute('data-ogsc') ?? style.get('color')) ??
    colorIn(element.getAttribute('data-ogac') ?? element.getAttribute('color'))
  );
}

/** `''` for white. */
export function backgroundOf(element: Element, style: Declarations): string | undefined {
  const color =
    colorIn(
      element.getAttribute('data-ogsb') ?? style.get('background-color') ?? style.get('background'),
    ) ?? colorIn(element.getAttribute('data-ogab') ?? element.getAttribute('bgcolor'));
  const gray = color ? grayOf(color) : undefined;
  if (gray === undefined) return color;
  // A browser copies the page's background with its other computed styles.
  return gray > 250 || style.has('-webkit-text-stroke-width') ? '' : color;
}

/** The second text colour of Office's default themes, which captions and Outlook's replies have. */
const THEME_TEXT = /^#(?:1f497d|44546a|0e2841)$/;

/** Whether a text colour is only what shows on the source's page, and might not show on this one. */
export function isUsualText(color: string, place: 'shaded' | 'heading' | 'plain'): boolean {
  const gray = grayOf(color);
  if (gray === undefined) return THEME_TEXT.test(color);
  return gray < 96 || place === 'heading' || (place === 'plain' && gray > 168);
}
