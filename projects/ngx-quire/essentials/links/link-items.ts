import { signal } from '@angular/core';
import type { Editor } from 'ngx-quire';
import type { BubbleGroups } from '../bubble/bubble-item';
import { ICONS } from '../media/icons';
import { selectElement } from '../media/objects';
import { openLink } from './open-link';

const COPIED_MS = 2000;

/** A name and password before the host are left out, as they can make it look like another. */
export const shownAddress = (href: string): string =>
  href
    .replace(/^(https?:\/\/)[^/?#\\]*@/i, '$1')
    .replace(/^(?:https:\/\/|mailto:|tel:)|(?<=\w)\/$/gi, '');

export function linkItems(editor: Editor): (link: HTMLAnchorElement) => BubbleGroups {
  const copied = signal<Element | undefined>(undefined);

  const copy = async (link: HTMLAnchorElement): Promise<void> => {
    const href = link.getAttribute('href') ?? '';
    const address = href.startsWith('#') ? href : link.href.replace(/^(?:mailto|tel):/, '');
    try {
      await navigator.clipboard.writeText(address);
      copied.set(link);
      setTimeout(() => copied.set(undefined), COPIED_MS);
    } catch {
      editor.notify('The browser did not allow copying. Copy the address from “Edit link”.');
    }
  };
  const remove = (link: Element): void =>
    editor.transact(() => {
      const selection = editor.getSelection();
      selectElement(editor, link);
      editor.format('link', null);
      editor.setSelection(selection);
    });

  return (link) => [
    [
      {
        label: 'Open link',
        icon: ICONS.open,
        text: shownAddress(link.getAttribute('href') ?? ''),
        run: () => openLink(link),
      },
    ],
    [
      { label: 'Edit link', icon: ICONS.edit, run: () => editor.execute('link') },
      copied() === link
        ? { label: 'Link copied', icon: ICONS.done }
        : { label: 'Copy link', icon: ICONS.copy, run: () => void copy(link) },
      { label: 'Remove link', icon: ICONS.unlink, run: () => remove(link) },
    ],
  ];
}
