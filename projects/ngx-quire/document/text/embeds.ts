/** Whether a frame may show this address. */
export function isEmbed(address: string, embedHosts: readonly string[]): boolean {
  const host = /^(?:https:)?\/\/([^/?#\\]+)/i.exec(address)?.[1].toLowerCase();
  // With scripts and the same origin, a frame from the app's own host could lift its sandbox.
  return host !== undefined && host !== location.host && embedHosts.includes(host);
}
