export const YOUTUBE = /^(?:(?:www|m|music)\.)?youtube(?:-nocookie)?\.com$/;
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

/** A web address, as people write one: its scheme may be missing. */
export function parseAddress(address: string): URL | undefined {
  if (/\s/.test(address)) return undefined;
  try {
    const url = new URL(address.replace(/^(?:\/\/|(?!https?:\/\/))/i, 'https://'));
    return url.username || url.password ? undefined : url;
  } catch {
    return undefined;
  }
}

/** The players for a page of YouTube or Vimeo, the best first. */
export const knownPlayers = (page: URL): string[] => [...youTube(page), ...vimeo(page)];
