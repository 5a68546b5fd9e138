import { ɵisEmbed as isEmbed } from 'ngx-quire/document/text';

/** Gives the address of the player for the address of a page, or nothing. */
export type PlayerResolver = (page: URL) => string | undefined;

const YOUTUBE = /^(?:(?:www|m|music)\.)?youtube(?:-nocookie)?\.com$/;
const VIMEO = /^(?:(?:www|player)\.)?vimeo\.com$/;

/** Of `90`, `90s` or `1h2m3s`. */
function secondsOf(time: string | null): number {
  const [, hours = 0, minutes = 0, seconds = 0] =
    /^(?:(\d{1,3})h)?(?:(\d{1,4})m)?(?:(\d{1,6})s?)?$/.exec(time ?? '') ?? [];
  return 3600 * +hours + 60 * +minutes + +seconds;
}

/** The host that sets no cookies comes first. */
function youTube({ hostname, pathname, searchParams }: URL): string[] {
  if (hostname !== 'youtu.be' && !YOUTUBE.test(hostname)) return [];
  const path = hostname === 'youtu.be' ? /^\/([^/]+)\/?$/ : /^\/(?:embed|shorts|live)\/([^/]+)\/?$/;
  const id = pathname === '/watch' ? searchParams.get('v') : path.exec(pathname)?.[1];
  if (!/^[\w-]{11}$/.test(id ?? '') || id === 'videoseries') return [];
  const start = secondsOf(searchParams.get('t') ?? searchParams.get('start'));
  return ['www.youtube-nocookie.com', 'www.youtube.com'].map(
    (host) => `https://${host}/embed/${id}${start ? `?start=${start}` : ''}`,
  );
}

function vimeo({ hostname, pathname, searchParams, hash }: URL): string[] {
  const path = /^(?:\/video|\/channels\/[^/]+|\/groups\/[^/]+\/videos)?\/(\d+)(?:\/(\w+))?\/?$/;
  const [, id, inPath] = (VIMEO.test(hostname) && path.exec(pathname)) || [];
  if (!id) return [];
  // An unlisted video needs its key.
  const key = /^\w+$/.exec(inPath ?? searchParams.get('h') ?? '')?.[0];
  const start = secondsOf(hash.replace('#t=', ''));
  const query = `?dnt=1${key ? `&h=${key}` : ''}${start ? `#t=${start}s` : ''}`;
  return [`https://player.vimeo.com/video/${id}${query}`];
}

function parse(address: string): URL | undefined {
  if (/\s/.test(address)) return undefined;
  try {
    const url = new URL(address.replace(/^(?:\/\/|(?!https?:\/\/))/i, 'https://'));
    return url.username || url.password ? undefined : url;
  } catch {
    return undefined;
  }
}

/** Finds the players that the app's hosts allow. */
export class Players {
  constructor(
    readonly hosts: readonly string[],
    private readonly resolve?: PlayerResolver,
  ) {}

  /** For the address of a video's page. */
  ofPage(address: string): string | undefined {
    const page = parse(address);
    if (!page) return undefined;
    const known = [...youTube(page), ...vimeo(page)];
    return [this.resolve?.(page), ...known].find((each) => each && isEmbed(each, this.hosts));
  }

  /** Also takes a player's own address, and the code that a site offers for embedding. */
  ofAnswer(answer: string): string | undefined {
    const inCode = /<iframe\b[^<>]*?\ssrc=["']([^"']+)/i.exec(answer)?.[1].replaceAll('&amp;', '&');
    const address = inCode ?? answer.trim();
    const url = parse(address);
    if (!url) return undefined;
    // YouTube's other pages refuse to be framed.
    const isFramed = !YOUTUBE.test(url.hostname) || url.pathname.startsWith('/embed');
    return (
      this.ofPage(address) ?? (isFramed && isEmbed(url.href, this.hosts) ? url.href : undefined)
    );
  }
}
