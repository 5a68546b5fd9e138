import { ɵisInputMethodKey as isInputMethodKey } from 'ngx-quire/document';

const MODIFIERS = ['ctrl', 'meta', 'alt', 'shift'] as const;
const ARIA_MODIFIERS = ['Control', 'Meta', 'Alt', 'Shift'];

/** Gives the key in lower case, and whether each of `MODIFIERS` is held. */
function parseShortcut(keys: string): { key: string; modifiers: boolean[] } {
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
  return { key, modifiers: MODIFIERS.map((modifier) => held.includes(modifier)) };
}

/** Turns `Mod+Shift+S` into this device's value for `aria-keyshortcuts`. */
export function ariaShortcut(keys: string): string {
  const { key, modifiers } = parseShortcut(keys);
  const name =
    { ' ': 'Space', '+': 'Plus' }[key] ??
    key.replace(/^(arrow|page)?(.)/, (_, kind = '', first) => capitalize(kind) + capitalize(first));
  return [...ARIA_MODIFIERS.filter((_, index) => modifiers[index]), name].join('+');
}

const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** Turns `Mod+Shift+S` into a test of a key event. */
export function shortcutMatcher(keys: string): (event: KeyboardEvent) => boolean {
  const { key, modifiers } = parseShortcut(keys);
  const [ctrl, meta, alt, shift] = modifiers;
  return (event) =>
    event.ctrlKey === ctrl &&
    event.metaKey === meta &&
    event.altKey === alt &&
    event.shiftKey === shift &&
    // A dead key or an idle input method may mark a key with a modifier too.
    !(ctrl || meta || alt ? event.isComposing : isInputMethodKey(event)) &&
    !event.getModifierState('AltGraph') &&
    (event.key.toLowerCase() === key || printedKey(event) === key);
}

/** Shift, Option and non-Latin layouts change `key`; the place on the keyboard then decides. */
function printedKey({ key, code }: KeyboardEvent): string | undefined {
  return /^[a-z\d]$/i.test(key) ? undefined : /^(?:Key|Digit)(.)$/.exec(code)?.[1].toLowerCase();
}
