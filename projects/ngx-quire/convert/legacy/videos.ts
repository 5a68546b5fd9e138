import { isSafeLink } from 'ngx-quire/document';
import {
  ɵknownPlayers as knownPlayers,
  ɵparseAddress as parseAddress,
} from 'ngx-quire/document/players';
import { ɵDEFAULT_EMBED_HOSTS as DEFAULT_EMBED_HOSTS } from 'ngx-quire/document/text';
import { attributeOf, classesOf, createElement, createText } from '../html/tree';
import type { HtmlElement } from '../html/tree';
import type { Context, Rule } from './dialect';
import { hasClass, is } from './elements';
import type { LegacyHtmlOptions } from './options';

export function playerFor(
  address: string,
  options: LegacyHtmlOptions,
  isFramed: boolean,
): string | undefined {
  const page = parseAddress(address);
  if (!page) return undefined;
  const hosts = options.embedHosts ?? DEFAULT_EMBED_HOSTS;
  const known = knownPlayers(page);
  // A player's own address may hold settings, such as an end or a playlist.
  const own = isFramed && (known.length === 0 || /^\/(?:embed|video)\//.test(page.pathname));
  return [
    own ? page.href.replace(/^http:/, 'https:') : undefined,
    options.player?.(page),
    ...known,
  ].find((each) => each?.startsWith('https://') && hosts.includes(parseAddress(each)?.host ?? ''));
}

function linkTo(address: string): HtmlElement {
  const href = address.replace(/^\/\/|^(?=[\w-]+(?:\.[\w-]+)+\/)/, 'https://');
  const text = [createText(href)];
  return isSafeLink(href) ? createElement('a', { href }, text) : createElement('span', {}, text);
}

/** A player, or else a link. `frame` is the one that showed the video, if the editor stored one. */
export function video(
  address: string,
  { options, warnings }: Context,
  frame?: HtmlElement,
): HtmlElement {
  const attribute = (name: string): string => (frame && attributeOf(frame, name)) ?? '';
  const src = playerFor(address.trim(), options, !!frame);
  if (!src) {
    warnings.add('media', 'A video became a link, as its host has no player that is allowed.');
    return linkTo(address.trim());
  }
  const width = Number(/^[1-9]\d{1,3}(?=(?:px)?$)/.exec(attribute('width'))?.[0] ?? 640);
  return createElement('iframe', {
    src,
    allowfullscreen: '',
    class: ['quire-embed', ...(frame ? classesOf(frame) : [])].join(' '),
    height: String(Math.round((width * 9) / 16)),
    loading: 'lazy',
    sandbox: 'allow-scripts allow-same-origin allow-presentation',
    title: attribute('title') || 'Video',
    width: String(width),
  });
}

/** A frame that is not yet Quire's. The sanitiser would remove one from a host that is not allowed. */
export const isOtherFrame = (element: HtmlElement): boolean =>
  is(element, 'iframe') &&
  !hasClass(element, 'quire-embed') &&
  !!attributeOf(element, 'src')?.trim();

export const frames: Rule = (element, context) => {
  if (!isOtherFrame(element)) return undefined;
  const address = attributeOf(element, 'src') ?? '';
  const page = parseAddress(address);
  // Another allowed frame, such as a map, keeps its shape.
  const stays =
    page &&
    knownPlayers(page).length === 0 &&
    playerFor(address, context.options, true) === address;
  return stays ? undefined : [video(address, context, element)];
};
