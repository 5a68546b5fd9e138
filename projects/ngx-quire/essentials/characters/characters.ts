import type { PickableSymbol, SymbolGroup } from '../symbols/symbol';

/** Reads entries such as `€ euro`, which `;` or a line's end parts. Keywords may follow a `/`. */
const listed = (list: string): PickableSymbol[] =>
  list
    .trim()
    .split(/\s*[;\n]\s*/)
    .map((entry) => {
      const [name, ...keywords] = entry.slice(2).split(' / ');
      return { text: entry[0], name, keywords };
    });

const ACCENTS: Readonly<Record<string, string>> = {
  '\u0300': 'grave',
  '\u0301': 'acute',
  '\u0302': 'circumflex',
  '\u0303': 'tilde',
  '\u0304': 'macron',
  '\u0306': 'breve',
  '\u0307': 'dot',
  '\u0308': 'diaeresis',
  '\u030a': 'ring',
  '\u030b': 'double acute',
  '\u030c': 'caron',
  '\u0326': 'comma',
  '\u0327': 'cedilla',
  '\u0328': 'ogonek',
};

const accented = (letters: string): PickableSymbol[] =>
  Array.from(letters, (text) => {
    const [letter, accent] = text.normalize('NFD');
    const keywords = [accent === '\u0308' ? 'umlaut' : 'accent'];
    return { text, name: `${letter} with ${ACCENTS[accent]}`, keywords };
  });

const capitals = (letters: readonly PickableSymbol[]): PickableSymbol[] =>
  letters.map((letter) => ({
    ...letter,
    text: letter.text.toUpperCase(),
    name: `capital ${letter.name}`,
  }));

const LATIN = [
  ...accented('àáâãäåāăąçćčďèéêëēėęěğìíîïīįĺľñńňòóôõöōőŕřśşšșťțùúûüūůűųýÿźżž'),
  ...listed('æ ae; œ oe; ø o with stroke; ł l with stroke; đ d with stroke; ð eth; þ thorn'),
];

const GREEK = listed(`
  α alpha; β beta; γ gamma; δ delta; ε epsilon; ζ zeta; η eta; θ theta; ι iota; κ kappa; λ lambda; μ mu
  ν nu; ξ xi; ο omicron; π pi; ρ rho; σ sigma; τ tau; υ upsilon; φ phi; χ chi; ψ psi; ω omega`);

export const CHARACTERS: readonly SymbolGroup[] = [
  {
    label: 'Symbols',
    symbols: listed(`
      © copyright; ® registered; ™ trademark / tm; § section; ¶ pilcrow / paragraph; ° degree; № numero / number
      † dagger; ‡ double dagger; ✓ check mark / tick; ✗ cross mark; ★ filled star; ☆ empty star; ● filled circle
      ○ empty circle; ■ filled square; □ empty square; ◆ filled diamond; ▲ up triangle; ▼ down triangle
      ☐ ballot box / checkbox; ☒ crossed ballot box / checkbox; ♪ musical note; ⌘ command key; ⌥ option key
      ⇧ shift key; ⏎ return key / enter; ⌫ backspace key`),
  },
  {
    label: 'Punctuation',
    symbols: [
      ...listed(`
        “ left double quote; ” right double quote; ‘ left single quote; ’ right single quote / apostrophe
        „ low double quote; ‚ low single quote; « left guillemet / quote; » right guillemet / quote
        ‹ left single guillemet / quote; › right single guillemet / quote; – en dash; — em dash; ‑ no-break hyphen
        … ellipsis / dots; • bullet; · middle dot; ¡ inverted exclamation mark; ¿ inverted question mark`),
      { text: '\u00a0', glyph: '␣', name: 'no-break space', keywords: ['nbsp non-breaking'] },
      { text: '\u202f', glyph: '⌴', name: 'narrow no-break space', keywords: ['thin'] },
    ],
  },
  {
    label: 'Currencies',
    symbols: listed(`
      € euro; £ pound / sterling; $ dollar; ¢ cent; ¥ yen / yuan; ₹ rupee; ₩ won; ₽ ruble; ₺ lira; ₴ hryvnia
      ₪ shekel; ₫ dong; ₱ peso; ₦ naira; ฿ baht; ₿ bitcoin; ¤ currency`),
  },
  {
    label: 'Mathematics',
    symbols: listed(`
      ± plus or minus; − minus; × times / multiplication; ÷ divided by / division; ≠ not equal; ≈ almost equal / approximately
      ≡ identical; ≤ less than or equal; ≥ greater than or equal; ∞ infinity; √ square root; ∑ sum; ∏ product
      ∫ integral; ∂ partial derivative; ∇ nabla; ∝ proportional; ∠ angle; ⊥ perpendicular; ∥ parallel; ∈ element of
      ∉ not an element of; ⊂ subset; ⊃ superset; ∪ union; ∩ intersection; ∅ empty set; ∀ for all; ∃ there exists
      ¬ not; ∧ and; ∨ or; ∴ therefore; ‰ per mille; µ micro; ′ prime / minutes feet; ″ double prime / seconds inches
      ½ one half / fraction 1/2; ⅓ one third / fraction 1/3; ⅔ two thirds / fraction 2/3; ¼ one quarter / fraction 1/4
      ¾ three quarters / fraction 3/4; ¹ superscript one / 1; ² superscript two / squared 2; ³ superscript three / cubed 3`),
  },
  {
    label: 'Arrows',
    symbols: listed(`
      → right arrow; ← left arrow; ↑ up arrow; ↓ down arrow; ↔ left right arrow; ↕ up down arrow
      ⇒ double right arrow / implies; ⇐ double left arrow; ⇑ double up arrow; ⇓ double down arrow
      ⇔ double left right arrow / equivalent; ↦ maps to / arrow; ⇄ right and left arrows; ⇌ equilibrium / arrow
      ↺ anticlockwise arrow; ↻ clockwise arrow`),
  },
  {
    label: 'Latin letters',
    symbols: [
      ...LATIN,
      ...listed('ß sharp s / eszett ss; ı dotless i'),
      ...capitals(LATIN),
      ...listed('ẞ capital sharp s / eszett ss; İ capital i with dot'),
    ],
  },
  { label: 'Greek letters', symbols: [...GREEK, ...listed('ς final sigma'), ...capitals(GREEK)] },
];
