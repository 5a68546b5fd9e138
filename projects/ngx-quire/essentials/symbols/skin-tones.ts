import type { PickableSymbol } from './symbol';

export const SKIN_TONES = [
  'Default skin tone',
  'Light skin tone',
  'Medium-light skin tone',
  'Medium skin tone',
  'Medium-dark skin tone',
  'Dark skin tone',
];

const HANDSHAKE = '🤝';

/** Gives every person in an emoji the tone, which is an index of `SKIN_TONES`. */
export function withSkinTone({ text, hasSkinTones }: PickableSymbol, tone: number): string {
  if (!hasSkinTones || !tone) return text;
  const modifier = String.fromCodePoint(0x1f3fa + tone);
  // Between two people, the handshake only joins them.
  return text.replace(/(\p{Emoji_Modifier_Base})\ufe0f?/gu, (all, base: string) =>
    base === HANDSHAKE && text !== HANDSHAKE ? all : base + modifier,
  );
}
