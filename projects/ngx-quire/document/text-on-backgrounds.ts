// CSS cannot ask for an element's background, and the value must not change. So each background that the
// content sets gets a rule in a sheet, which gives its text the colour that shows on it in any theme.
import { adoptSheet } from './adopt-sheet';
import { isElement } from './tags';

const SHADED = '[style*=background],[bgcolor]';
/** Text that has a colour keeps it, unless that was chosen for a background of the other kind. */
const COLORED =
  ':where(.quire-content :is([style^=color],[style*=" color:"],[color])){--q-on-light:currentColor;--q-on-dark:currentColor}';

const trees = new WeakMap<Node, { known: Set<string>; sheet?: CSSStyleSheet }>();

/** Makes the text readable on the backgrounds of an element and of those inside it. */
export function colorTextOnBackgrounds(scope: Element): void {
  const home = scope.isConnected ? scope : scope.ownerDocument.body;
  const tree = home.getRootNode();
  const state = trees.get(tree) ?? { known: new Set<string>() };
  trees.set(tree, state);
  for (const element of [scope, ...scope.querySelectorAll(SHADED)]) {
    const written = element
      .getAttribute('style')
      ?.match(/background(?:-color)?:[^;]+;?/g)
      ?.pop();
    const key = written ?? element.getAttribute('bgcolor');
    if (!key || state.known.has(key)) continue;
    state.known.add(key);
    const look = lookOn(
      written
        ? (element as HTMLElement).style.backgroundColor
        : key.replace(/^[\da-f]{6}$/i, '#$&'),
    );
    if (!look) continue;
    const value = CSS.escape(key);
    const selector = written
      ? `[style${written.endsWith(';') ? '*' : '$'}=${value}]`
      : `[bgcolor=${value}]:not([style*=background])`;
    if (!state.sheet) (state.sheet = adoptSheet(home).sheet).insertRule(COLORED);
    state.sheet.insertRule(
      `:where(.quire-content ${selector}){${look}}`,
      state.sheet.cssRules.length,
    );
  }
}

/** Nothing for a background that is mostly transparent, or follows the theme as the text does. */
function lookOn(background: string): string | undefined {
  if (/var\(|light-dark|canvas|current/i.test(background)) return undefined;
  // Only an element in the page has a colour as numbers. In XYZ, the second is the luminance.
  const probe = document.head.appendChild(document.createElement('meta'));
  probe.style.color = `color-mix(in xyz,${background},${background})`;
  const [space, , y, , , alpha = '1'] = getComputedStyle(probe).color.split(' ');
  probe.remove();
  if (!space.includes('xyz') || parseFloat(alpha) <= 0.5) return undefined;
  const [scheme, other] = +y > 0.18 ? ['light', 'dark'] : ['dark', 'light'];
  // A link's blue shows only on the palest and the darkest.
  const link = +y > 0.7 ? '#2456c7' : +y < 0.07 ? '#9dbbff' : 'currentColor';
  return `color-scheme:${scheme};color:var(--q-on-${scheme},CanvasText);--q-on-${other}:initial;--q-link:${link};print-color-adjust:exact`;
}

/** Does so for all that comes into an editable root. Returns the clean-up. */
export function watchBackgrounds(root: Element): () => void {
  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes, attributeName } of records) {
      for (const node of attributeName ? [target] : addedNodes)
        if (node !== root && node.isConnected && isElement(node)) colorTextOnBackgrounds(node);
    }
  });
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['style', 'bgcolor'] });
  colorTextOnBackgrounds(root);
  return () => observer.disconnect();
}
