import type { Editor } from 'ngx-quire';
import { escapeHtml } from 'ngx-quire/document';

/** The sanitiser adds the sandbox. */
export const playerHtml = (address: string, title: string): string =>
  `<iframe class="quire-embed" src="${escapeHtml(address)}" title="${escapeHtml(title)}" ` +
  'width="640" height="360" loading="lazy" allowfullscreen></iframe>';

export const allowsPlayer = (editor: Editor, address: string): boolean =>
  editor.cleanHtml(playerHtml(address, '')).includes('<iframe');
