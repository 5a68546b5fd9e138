import { copyTheme } from '../../ui/theme';
import { capture } from '../dom-events';

/** Makes text in an iframe look and grow as text in the page does. Returns the clean-up. */
export function adoptIframe(root: HTMLElement, field: HTMLElement, onLost: () => void): () => void {
  const page = root.ownerDocument;
  const view = page.defaultView as typeof window;
  const iframe = view.frameElement as HTMLIFrameElement;

  for (const style of (field.getRootNode() as ParentNode).querySelectorAll('style')) {
    if (!/\.quire-(?:content|editable)/.test(style.textContent)) continue;
    const copy = page.importNode(style, true);
    copy.nonce = style.nonce;
    page.head.append(copy);
  }
  root.classList.add('quire-framed');
  const restyle = (): void => {
    copyTheme(iframe, page.documentElement, 'color', 'font-size', 'direction');
    page.documentElement.style.background = getComputedStyle(field).backgroundColor;
  };
  restyle();

  const size = new view.ResizeObserver(() => {
    iframe.style.setProperty('--q-content-height', `${root.offsetHeight}px`);
  });
  size.observe(root);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stops = [
    // The iframe's colour has a transition for no other reason than to report a change of theme.
    capture(iframe, 'transitionend', restyle),
    // A browser unloads an iframe that is moved, or taken out of the page.
    capture(view, 'pagehide' as 'abort', () => {
      timer = setTimeout(() => iframe.contentDocument === page || onLost());
    }),
  ];
  return () => {
    clearTimeout(timer);
    size.disconnect();
    stops.forEach((stop) => stop());
  };
}
