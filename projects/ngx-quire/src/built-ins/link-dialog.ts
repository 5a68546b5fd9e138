import { escapeHtml, isSafeLink } from 'ngx-quire/document';
import type { Editor } from '../api/editor';
import type { Question } from '../api/questions';
import { removeLink } from './link';

/** Adds the scheme that people leave out. Paths and file names stay relative. */
export function completeAddress(address: string): string {
  if (/^[^\s@/:]+@[^\s@/:]+\.[^\s@/:]+$/.test(address)) return `mailto:${address}`;
  const isFile = /^[^/]+\.(?:html?|php|pdf|docx?|png|jpe?g|gif|webp|svg)(?:[?#]|$)/i.test(address);
  const isHost = /^(?:[\p{L}\d-]+\.)+\p{L}{2,}(?::\d+)?(?:[/?#]|$)/u.test(address);
  return isHost && !isFile ? `https://${address}` : address;
}

function checkAddress(address: string, mayBeEmpty: boolean): string | undefined {
  if (!address) return mayBeEmpty ? undefined : 'Enter an address.';
  return isSafeLink(completeAddress(address))
    ? undefined
    : 'Enter a web, email or phone address, or a path.';
}

function setTarget(link: Element, newTab: boolean): void {
  if (newTab) link.setAttribute('target', '_blank');
  else if (link.getAttribute('target') === '_blank') link.removeAttribute('target');
}

export async function editLink(editor: Editor): Promise<void> {
  const link = editor.hasFormat('link') ? editor.closest<HTMLAnchorElement>('a[href]') : null;
  const needsText = !link && editor.getRange().collapsed;
  const textField: Question<'text'>[] = needsText
    ? [{ name: 'text', label: 'Text', value: '' }]
    : [];
  const answer = await editor.ask('Link', [
    {
      name: 'address',
      label: 'Address',
      value: link?.getAttribute('href') ?? '',
      check: (address) => checkAddress(address, link !== null),
    },
    ...textField,
    {
      name: 'newTab',
      label: 'Open in a new tab',
      type: 'checkbox',
      value: link?.target === '_blank' ? 'on' : '',
    },
  ]);
  if (!answer) return;
  if (!answer.address) return removeLink(editor);

  const href = completeAddress(answer.address);
  const newTab = answer.newTab !== '';
  if (needsText) {
    const target = newTab ? ' target="_blank"' : '';
    const text = escapeHtml(answer.text || answer.address);
    return editor.insertHtml(`<a href="${escapeHtml(href)}"${target}>${text}</a>`);
  }
  editor.transact(() => {
    if (link) link.setAttribute('href', href);
    else editor.format('link', href);
    const range = editor.getRange();
    for (const each of link ? [link] : editor.root.querySelectorAll('a')) {
      if (each.getAttribute('href') === href && range.intersectsNode(each)) setTarget(each, newTab);
    }
  });
}
