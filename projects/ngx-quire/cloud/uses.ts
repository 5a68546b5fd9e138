import { escapeHtml } from 'ngx-quire/document';
import { ɵisEmbed as isEmbed } from 'ngx-quire/document/text';
import type { CloudEntry, CloudForm } from './contract';

export type Use = 'picture' | 'audio' | 'video' | 'embed' | 'link';

export const FORMS: Readonly<Record<Use, CloudForm>> = {
  picture: 'content',
  audio: 'content',
  video: 'content',
  embed: 'embed',
  link: 'page',
};

/** What every browser can show. Each pattern is of a media type's second half, or of an extension. */
const MEDIA: readonly (readonly [use: Use, kind: string, formats: RegExp])[] = [
  ['picture', 'image', /^(?:png|jpe?g|gif|webp|avif|svg(?:\+xml)?)$/],
  ['video', 'video', /^(?:mp4|m4v|webm)$/],
  ['audio', 'audio', /^(?:mp3|mpeg|(?:x-)?(?:m4a|wav|flac)|mp4|aac|og[ga]|opus|webm)$/],
];

export function mediaOf({ name, type = '' }: CloudEntry): Use | undefined {
  const [kind, format = ''] = type.toLowerCase().split(/[/;]/);
  const isVague = !type || format === 'octet-stream';
  const extension = /\.(\w+)$/.exec(name.toLowerCase())?.[1].replace('mpeg', '') ?? '';
  return MEDIA.find(([, own, formats]) =>
    isVague ? formats.test(extension) : kind === own && formats.test(format),
  )?.[0];
}

/** The ways in which a file can be inserted, the likeliest first. */
export function usesOf(entry: CloudEntry, embedHosts: readonly string[]): Use[] {
  const { addresses = {}, shareable = [] } = entry;
  const media = mediaOf(entry);
  const wanted: Use[] = media ? [media, 'embed', 'link'] : ['link', 'embed'];
  return wanted.filter((use) => {
    const address = addresses[FORMS[use]];
    if (!address) return shareable.includes(FORMS[use]);
    return use !== 'embed' || isEmbed(address, embedHosts);
  });
}

/** `label` is the text of a link, or the description of anything else. */
export function markupFor(use: Use, address: string, label: string): string {
  const [url, text] = [escapeHtml(address), escapeHtml(label)];
  switch (use) {
    case 'link':
      return `<a href="${url}">${text}</a>`;
    case 'picture':
      return `<img src="${url}" alt="${text}">`;
    case 'embed':
      return `<iframe src="${url}" title="${text}" width="640" height="400" allowfullscreen></iframe>`;
    default:
      return `<${use} src="${url}" title="${text}" controls preload="metadata"></${use}>`;
  }
}
