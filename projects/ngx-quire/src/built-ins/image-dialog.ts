import { escapeHtml, isSafeLink } from 'ngx-quire/document';
import type { Editor } from '../api/editor';
import { completeAddress } from './link-dialog';

function checkAddress(address: string): string | undefined {
  if (!address) return 'Enter an address.';
  const isAllowed = /^(?:data:image\/|blob:)/.test(address) || isSafeLink(completeAddress(address));
  return isAllowed ? undefined : 'Enter the web address of a picture.';
}

export async function editImage(editor: Editor): Promise<void> {
  const image = editor.closest('img');
  const answer = await editor.ask('Picture', [
    {
      name: 'address',
      label: 'Address',
      value: image?.getAttribute('src') ?? '',
      check: checkAddress,
    },
    { name: 'alt', label: 'Description', value: image?.getAttribute('alt') ?? '' },
  ]);
  if (!answer) return;
  const src = completeAddress(answer.address);
  if (!image) {
    return editor.insertHtml(`<img src="${escapeHtml(src)}" alt="${escapeHtml(answer.alt)}">`);
  }
  editor.transact(() => {
    // The browser would go on showing the old picture.
    if (src !== image.getAttribute('src')) image.removeAttribute('srcset');
    image.setAttribute('src', src);
    image.setAttribute('alt', answer.alt);
  });
}
