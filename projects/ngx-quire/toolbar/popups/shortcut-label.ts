import type { EditorTranslator } from 'ngx-quire';

type Names = Readonly<Record<string, string | undefined>>;

const KEYS: Names = { ArrowLeft: '←', ArrowUp: '↑', ArrowRight: '→', ArrowDown: '↓', Plus: '+' };
/** In the order in which Apple writes them. */
const APPLE_MODIFIERS: Names = { Control: '⌃', Alt: '⌥', Shift: '⇧', Meta: '⌘' };
const APPLE_KEYS: Names = { ...KEYS, Enter: '↩', Backspace: '⌫', Delete: '⌦', Tab: '⇥' };

/** Turns a value of `aria-keyshortcuts` into what this device's own menus show: `⇧⌘Z`, or `Ctrl+Shift+Z`. */
export function shortcutLabel(shortcut: string, translator: EditorTranslator): string {
  const held = shortcut.split('+');
  const key = held.pop() ?? '';
  if (/Mac|iPhone|iPad/.test(navigator.userAgent)) {
    const signs = Object.entries(APPLE_MODIFIERS).filter(([name]) => held.includes(name));
    return signs.map(([, sign]) => sign).join('') + (APPLE_KEYS[key] ?? key);
  }
  const names = held.map((name) => translator.translate(name === 'Control' ? 'Ctrl' : name));
  return [...names, KEYS[key] ?? key].join('+');
}
