const MODIFIERS = ['ctrl', 'meta', 'alt', 'shift'] as const;

/** Turns `Mod+Shift+S` into a test of a key event. */
export function shortcutMatcher(keys: string): (event: KeyboardEvent) => boolean {
  const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);
  const parts = keys.toLowerCase().split(/\+(?!$)/);
  const key = (parts.pop() ?? '').replace(/^space$/, ' ');
  const held = parts.map((part) => (part === 'mod' ? (isApple ? 'meta' : 'ctrl') : part));
  if (!key || held.some((part) => !MODIFIERS.some((modifier) => modifier === part))) {
    throw new Error(
      `"${keys}" is not a shortcut. Write any of Mod, Ctrl, Meta, Alt and Shift, then a key, ` +
        'joined by "+".',
    );
  }
  const [ctrl, meta, alt, shift] = MODIFIERS.map((modifier) => held.includes(modifier));
  return (event) =>
    event.ctrlKey === ctrl &&
    event.metaKey === meta &&
    event.altKey === alt &&
    event.shiftKey === shift &&
    !event.isComposing &&
    !event.getModifierState('AltGraph') &&
    (event.key.toLowerCase() === key || printedKey(event) === key);
}

/** Shift, Option and non-Latin layouts change `key`; the place on the keyboard then decides. */
function printedKey({ key, code }: KeyboardEvent): string | undefined {
  return /^[a-z\d]$/i.test(key) ? undefined : /^(?:Key|Digit)(.)$/.exec(code)?.[1].toLowerCase();
}
