import { InjectionToken } from '@angular/core';

export interface PaletteColor {
  /** Its name, passed through `EditorTranslator`. */
  readonly label: string;
  /** A CSS colour. */
  readonly value: string;
}

export interface ColorPickerOptions {
  /** For text. They are shown in rows of eight. */
  readonly colors?: readonly PaletteColor[];
  /** For highlights and table cells. By default `colors`, if those are given. */
  readonly highlights?: readonly PaletteColor[];
  /** Whether people may choose a colour that is not in the palette, as they may by default. */
  readonly custom?: boolean;
}

export const COLOR_OPTIONS = new InjectionToken<ColorPickerOptions>('ColorPickerOptions');

// prettier-ignore
const LABELS = [
  'Light grey', 'Light red', 'Light orange', 'Light yellow', 'Light green', 'Light blue', 'Light purple', 'Light pink',
  'Grey', 'Red', 'Orange', 'Yellow', 'Green', 'Blue', 'Purple', 'Pink',
  'Dark grey', 'Dark red', 'Dark orange', 'Dark yellow', 'Dark green', 'Dark blue', 'Dark purple', 'Dark pink',
];

// The middle rows have the colours of the built-in menus, under the same names.
const TEXT =
  '9ca3af f87171 fb923c facc15 4ade80 60a5fa c084fc f472b6 ' +
  '6b7280 dc2626 c2410c a16207 15803d 2563eb 9333ea db2777 ' +
  '1f2937 7f1d1d 7c2d12 713f12 14532d 1e3a8a 581c87 831843';
const FILL =
  'f3f4f6 fee2e2 ffedd5 fef9c3 dcfce7 dbeafe f3e8ff fce7f3 ' +
  'e5e7eb fecaca fed7aa fef08a bbf7d0 bfdbfe e9d5ff fbcfe8 ' +
  '9ca3af f87171 fb923c facc15 4ade80 60a5fa c084fc f472b6';

export function paletteFor(
  use: 'text' | 'fill',
  { colors, highlights }: ColorPickerOptions,
): readonly PaletteColor[] {
  const usual = (use === 'text' ? TEXT : FILL).split(' ');
  const own = use === 'text' ? colors : (highlights ?? colors);
  return own ?? usual.map((digits, at) => ({ label: LABELS[at], value: `#${digits}` }));
}

/** It goes by the notation alone, as a server has nothing to ask. */
export function checkPalette(name: string, palette: readonly PaletteColor[] = []): void {
  for (const each of palette) {
    const isColor = /^(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+|[a-z-]+\([^;]+\))$/i;
    if (!each?.label || !isColor.test(each.value ?? '')) {
      throw new Error(
        `\`${name}\` cannot hold ${JSON.stringify(each)}. Give a label and a CSS colour, such as { label: 'Blue', value: '#1e3a8a' }.`,
      );
    }
  }
}
