/** For a light and a dark page. */
const COLOURS = {
  keyword: ['#b4232f', '#ff8a84'],
  string: ['#116329', '#8ddb9c'],
  constant: ['#0550ae', '#82c2ff'],
  name: ['#6f36c9', '#d2b0ff'],
  type: ['#953800', '#ffb070'],
  comment: ['#59636e', '#a0a9b6'],
} as const;

export type TokenKind = keyof typeof COLOURS;

/** The scopes of highlight.js. One that is not here has the colour of the scope around it. */
const SCOPES: Record<TokenKind | 'plain', string> = {
  keyword: 'keyword doctag template-tag deletion name selector-tag',
  string: 'string regexp addition code link',
  constant: 'number literal attr attribute symbol bullet variable template-variable meta char',
  name: 'title section selector-id selector-class selector-attr selector-pseudo',
  type: 'type built_in',
  comment: 'comment quote',
  plain: 'subst',
};

export const KINDS = new Map(
  Object.entries(SCOPES).flatMap(([kind, scopes]) =>
    scopes.split(' ').map((scope) => [scope, kind as keyof typeof SCOPES] as const),
  ),
);

let hasLightDark: boolean | undefined;

export function colourOf(kind: TokenKind): string {
  const [light, dark] = COLOURS[kind];
  hasLightDark ??= !!globalThis.CSS?.supports?.('color', 'light-dark(red, red)');
  const usual = hasLightDark
    ? `light-dark(${light}, ${dark})`
    : `color-mix(in srgb, color-mix(in srgb, ${light}, ${dark} 40%) 70%, CanvasText)`;
  return `var(--quire-code-${kind}, ${usual})`;
}
