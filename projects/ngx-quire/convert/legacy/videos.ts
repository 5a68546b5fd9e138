import { isSafeLink } from 'ngx-quire/document';
import {
  ɵknownPlayers as knownPlayers,
  ɵparseAddress as parseAddress,
} from 'ngx-quire/document/players';
import { ɵDEFAULT_EMBED_HOSTS as DEFAULT_EMBED_HOSTS } from 'ngx-quire/document/text';
import { attributeOf, createElement, createText } from '../html/tree';
import type { HtmlElement } from '../html/tree';
import type { Context } from './dialect';
import type { LegacyHtmlOptions } from './options';

function playerFor(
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
  return createElement('a', isSafeLink(href) ? { href } : {}, [createText(href)]);
}

/** A player, or else a link. `frame` is the one that showed the video, if the editor stored one. */
export function video(
  address: string,
  { options, warnings }: Context,
  frame?: HtmlElement,
): HtmlElement {
  const src = playerFor(address.trim(), options, !!frame);
  if (!src) {
    warnings.add('media', 'A video became a link, as its host has no player that is allowed.');
    return linkTo(address.trim());
  }
  const width = Number(
    /^\d+(?=(?:px)?$)/.exec((frame && attributeOf(frame, 'width')) ?? '') ?? 640,
  );
  return createElement('iframe', {
    src,
    allowfullscreen: '',
    class: 'quire-embed',
    height: String(Math.round((width * 9) / 16)),
    loading: 'lazy',
    title: (frame && attributeOf(frame, 'title')) || 'Video',
    width: String(width),
  });
}
