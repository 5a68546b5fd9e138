const NO_COLOR_OF_ITS_OWN = /^(?:inherit|initial|unset|revert|currentcolor|transparent)$/;

/** What a person typed as a CSS colour, with hexadecimal digits in one spelling. */
export function parseColor(typed: string): string | undefined {
  const text = typed.trim().toLowerCase();
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(text)?.[1];
  if (digits) return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
  if (!/^(?:[a-z]+|(?:rgb|hsl)a?\([\w\s.,%/-]+\))$/.test(text)) return undefined;
  const { style } = document.createElement('i');
  style.color = text;
  return style.color && !NO_COLOR_OF_ITS_OWN.test(text) ? text : undefined;
}

/** Red, green and blue of a colour as `getComputedStyle` spells it, unless it is mostly transparent. */
function channelsOf(color: string): number[] | undefined {
  const numbers = /^rgba?\(([\d\s.,]+)\)$/.exec(color)?.[1].split(',').map(Number);
  return numbers && (numbers[3] ?? 1) > 0.5 ? numbers.slice(0, 3) : undefined;
}

export function hexOf(computed: string): string | undefined {
  const digits = channelsOf(computed)?.map((each) => each.toString(16).padStart(2, '0'));
  return digits && `#${digits.join('')}`;
}

/** Near black and white, and unlike what anyone picks, so that they can be told from a person's choice. */
export const INKS = ['#010204', '#fefeff'];

/** The text colour that has the better contrast on a computed background. */
export function inkOn(background: string): string | undefined {
  const linear = channelsOf(background)?.map((each) => ((each / 255 + 0.055) / 1.055) ** 2.4);
  if (!linear) return undefined;
  const luminance = 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
  return INKS[luminance > 0.18 ? 0 : 1];
}
