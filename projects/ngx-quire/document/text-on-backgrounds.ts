// CSS cannot ask for an element's background, and the value must not change. So each background that the
// content sets gets a rule in a sheet, which gives its text the colour that shows on it in any theme.
import { adoptSheet } from './adopt-sheet';
import { isElement } from './tags';

const CONTENT = ':where(.quire-content) ';
/** Text that has a colour keeps it, unless that was chosen for a background of the other kind. */
const COLORED = `${CONTENT}:where([style^=color]),${CONTENT}:where([style*=" color:"]),${CONTENT}:where([color]){--q-on-light:currentColor;--q-on-dark:currentColor}`;

const trees = new WeakMap<Node, { known: Set<string>; sheet?: CSSStyleSheet }>();

/** Makes the text readable on the backgrounds in `root`, or only on those of `scopes` and inside them. */
export function colorTextOnBackgrounds(root: Element, scopes = [root]): void {
  const home = root.isConnected ? root : root.ownerDocument.body;
  const tree = home.getRootNode();
  const state = trees.get(tree) ?? { known: new Set<string>() };
  trees.set(tree, state);
  const rules: string[] = [];
  for (const scope of scopes) {
    for (const element of [scope, ...scope.querySelectorAll('[style*=background],[bgcolor]')]) {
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
      const selector = written
        ? `[style${written.endsWith(';') ? '*' : '$'}=${CSS.escape(key)}]`
        : `[bgcolor=${CSS.escape(key)}]:not([style*=background])`;
      // Any rule would win over the attribute of a `<font color>`.
      rules.push(`${CONTENT}:where(${selector}:not([color])){${look}}`);
    }
  }
  // Only now: after a new rule, the next colour that is read would have the whole page styled again.
  for (const rule of rules) {
    if (!state.sheet) (state.sheet = adoptSheet(home).sheet).insertRule(COLORED);
    state.sheet.insertRule(rule, 1);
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
    const changed = records.flatMap(({ target, addedNodes, attributeName }) =>
      attributeName ? [target] : [...addedNodes],
    );
    colorTextOnBackgrounds(
      root,
      changed.filter(isElement).filter((each) => each !== root),
    );
  });
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['style', 'bgcolor'] });
  colorTextOnBackgrounds(root);
  return () => observer.disconnect();
}
