import { ɵsetHtml as setHtml } from 'ngx-quire/document';

const parsed = new Map<string, Node>();

/** Draws a `WrapperItem`'s icon, which the core has made safe. Each is parsed once for all editors. */
export function drawIcon(parent: HTMLElement, markup: string): void {
  const known = parsed.get(markup);
  if (known) return void parent.append(known.cloneNode(true));
  setHtml(parent, markup);
  const icon = parent.firstElementChild;
  icon?.setAttribute('aria-hidden', 'true');
  if (icon) parsed.set(markup, icon.cloneNode(true));
}
