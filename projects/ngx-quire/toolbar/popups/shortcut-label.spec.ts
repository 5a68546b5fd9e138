import { ariaShortcut } from '../../src/runtime/extensions/shortcuts';
import { shortcutLabel } from './shortcut-label';

const translator = { translate: (text) => ({ Ctrl: 'Strg' })[text] ?? text };

afterEach(() => jest.restoreAllMocks());

it.each([
  ['Windows', 'Mod+Shift+z', 'Control+Shift+Z', 'Strg+Shift+Z'],
  ['Windows', 'alt+pagedown', 'Alt+PageDown', 'Alt+PageDown'],
  ['Windows', 'Mod++', 'Control+Plus', 'Strg++'],
  ['Windows', 'Shift+Space', 'Shift+Space', 'Shift+Space'],
  ['Macintosh', 'Mod+Shift+Z', 'Meta+Shift+Z', '⇧⌘Z'],
  ['Macintosh', 'Mod+Alt+ArrowUp', 'Meta+Alt+ArrowUp', '⌥⌘↑'],
  ['iPad', 'Ctrl+Enter', 'Control+Enter', '⌃↩'],
])('on %s, %s is %s to assistive technology and shows as %s', (device, keys, aria, label) => {
  jest.spyOn(navigator, 'userAgent', 'get').mockReturnValue(device);
  expect(ariaShortcut(keys)).toBe(aria);
  expect(shortcutLabel(aria, translator)).toBe(label);
});
