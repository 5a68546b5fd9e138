const NARROW_ONLY = /^[ -\u02ff]*$/;

/** An emoji with all that joins it, or else one character. */
const SIGN =
  /(\p{RI}\p{RI}|(?:\p{Emoji_Presentation}|\p{Emoji}\ufe0f|\p{Emoji}(?=\p{Emoji_Modifier}))(?:[\p{Emoji_Modifier}\ufe0f]|\u200d\p{Extended_Pictographic})*)|[^]/gu;
const UNSEEN = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;
/** The blocks that Unicode's East Asian Width calls wide or full-width. */
const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{1b000}-\u{1b2ff}\u{20000}-\u{3fffd}]/u;

/** The columns that a line takes in a font of fixed width. */
export function widthOf(text: string): number {
  if (NARROW_ONLY.test(text)) return text.length;
  let width = 0;
  for (const [sign, emoji] of text.matchAll(SIGN)) {
    if (emoji) width += 2;
    else if (!UNSEEN.test(sign)) width += WIDE.test(sign) ? 2 : 1;
  }
  return width;
}
