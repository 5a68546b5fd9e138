export const DEFAULT_EMBED_HOSTS: readonly string[] = [
  'www.youtube.com',
  'www.youtube-nocookie.com',
  'player.vimeo.com',
];

/** The host of an address that a frame could show at all. */
export const embedHostOf = (address: string): string | undefined =>
  /^(?:https:)?\/\/([^/?#\\]+)/i.exec(address)?.[1].toLowerCase();

/** Whether a frame may show this address. */
export function isEmbed(address: string, embedHosts: readonly string[]): boolean {
  const host = embedHostOf(address);
  // With scripts and the same origin, a frame from the app's own host could lift its sandbox.
  return host !== undefined && host !== location.host && embedHosts.includes(host);
}
