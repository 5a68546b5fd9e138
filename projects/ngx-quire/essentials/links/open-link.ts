import { isSafeLink } from 'ngx-quire/document';

/** Opens a link in a new tab, or scrolls to its place if that is in the text. */
export function openLink(link: HTMLAnchorElement): void {
  if (link.getAttribute('href')?.startsWith('#')) {
    // The editor follows these at a click with Ctrl.
    link.dispatchEvent(new MouseEvent('click', { ctrlKey: true, bubbles: true, cancelable: true }));
  } else if (isSafeLink(link.href)) {
    window.open(link.href, '_blank', 'noopener,noreferrer');
  }
}
