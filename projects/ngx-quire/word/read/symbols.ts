// Symbol fonts put their own signs in the places of letters, and browsers do not have those fonts.
// The tables leave out the signs that few systems have a font for.

/** Each string has the signs of consecutive codes, from its key on. */
const tableOf = (rows: Readonly<Record<number, string>>): ReadonlyMap<number, string> =>
  new Map(
    Object.entries({ 0x20: ' ', ...rows }).flatMap(([first, signs]) =>
      [...signs].map((sign, at): [number, string] => [Number(first) + at, sign]),
    ),
  );

// prettier-ignore
const FONTS = new Map(Object.entries({
  symbol: tableOf({
    0x21: '!∀#∃%&∍()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_',
    0x60: '‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}~',
    0xa0: '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐—↵',
    0xc0: 'ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓',
    0xe0: '◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪', 0xf1: '⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭',
  }),
  wingdings: tableOf({
    0x21: '✏✂✁', 0x28: '☎✆✉', 0x36: '⌛⌨', 0x3e: '✇✍', 0x41: '✌', 0x45: '☜☞☝☟', 0x4a: '☺😐☹',
    0x4e: '☠', 0x51: '✈☼', 0x54: '❄', 0x56: '✞', 0x58: '✠✡☪☯', 0x5d: '☸♈♉♊♋♌♍♎♏♐♑♒♓',
    0x6c: '●❍■□◻❑❒⬧⧫◆❖⬥⌧', 0x7a: '⌘', 0x80: '⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿', 0x9e: '·•',
    0xa1: '○', 0xa4: '◉◎', 0xa7: '▪☐', 0xaa: '✦★✶✴✹✵', 0xb5: '✪✰', 0xd5: '⌫⌦', 0xd8: '➢',
    0xdf: '←→↑↓↖↗↙↘←➔', 0xef: '⇦⇨⇧⇩⬄⇳', 0xfb: '✗✓☒☑',
  }),
  'wingdings 2': tableOf({
    0x25: '✄', 0x4f: '✗✓☒☑☒☒', 0x5d: '‽', 0x69: '⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿', 0x80: '☉', 0x82: '☽☾',
    0x85: '✝', 0x95: '⋅••●○', 0x9d: '⊙⦿', 0xa1: '▪■☐', 0xa8: '▣', 0xae: '◆◇', 0xb1: '◈',
    0xb8: '◊', 0xba: '◖◗', 0xeb: '✶', 0xf0: '✹', 0xf3: '✯', 0xf8: '※⁂',
  }),
  'wingdings 3': tableOf({
    0x21: '←→↑↓↖↗↙↘⇤⇥', 0x31: '↔↕⇠⇢⇡⇣', 0x52: '⎋⌤⌃⌥␣⍽⇪', 0x66: '←→↑↓↖↗↙↘↔↕▲▼△▽◀▶◁▷◣◢◤◥◂▸▴▾',
  }),
  webdings: tableOf({ 0x33: '◂▸▴▾⏪⏩⏮⏭⏸■●', 0x61: '✔', 0x63: '□', 0x67: '■', 0x6e: '●', 0x72: '✕' }),
}));

const isPrivate = (code: number): boolean => code >= 0xf000 && code <= 0xf0ff;

export const isSymbolFont = (font = ''): boolean => FONTS.has(font.toLowerCase());

/** `undefined` if only that font can show it. */
export function symbolOf(font: string | undefined, code: number): string | undefined {
  const table = FONTS.get(font?.toLowerCase() ?? '');
  if (table && (isPrivate(code) || code < 256)) return table.get(code & 255);
  return isPrivate(code) || code < 32 ? undefined : String.fromCodePoint(code);
}
