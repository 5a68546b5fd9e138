import type { Editor } from 'ngx-quire';
import { ɵsetHtml as setHtml, ɵhtmlOf as htmlOf } from 'ngx-quire/document';

/** Renames the notes and bookmarks whose ids the content has already, so that each link finds its own. */
export function withFreeIds(html: string, { root }: Editor): string {
  const holder = root.ownerDocument.createElement('template');
  setHtml(holder, html);
  const targetsIn = (parent: ParentNode): Element[] => Array.from(parent.querySelectorAll('[id]'));
  const taken = new Set(targetsIn(root).map(({ id }) => id));
  const arrivals = targetsIn(holder.content);
  const clashing = arrivals.filter(({ id }) => taken.has(id));
  if (clashing.length === 0) return html;

  arrivals.forEach(({ id }) => taken.add(id));
  const renamed = new Map<string, string>();
  for (const element of clashing) {
    let number = 2;
    while (taken.has(`${element.id}-${number}`)) number++;
    renamed.set(`#${element.id}`, `#${element.id}-${number}`);
    element.id += `-${number}`;
    taken.add(element.id);
  }
  for (const link of Array.from(holder.content.querySelectorAll('a[href]'))) {
    const address = renamed.get(link.getAttribute('href') ?? '');
    if (address) link.setAttribute('href', address);
  }
  return htmlOf(holder);
}
