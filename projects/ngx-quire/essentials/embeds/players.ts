import {
  ɵYOUTUBE as YOUTUBE,
  ɵknownPlayers as knownPlayers,
  ɵparseAddress as parseAddress,
} from 'ngx-quire/document/players';
import { ɵisEmbed as isEmbed } from 'ngx-quire/document/text';

/** Gives the address of the player for the address of a page, or nothing. */
export type PlayerResolver = (page: URL) => string | undefined;

/** Finds the players that the app's hosts allow. */
export class Players {
  constructor(
    readonly hosts: readonly string[],
    private readonly resolve?: PlayerResolver,
  ) {}

  /** For the address of a video's page. */
  ofPage(address: string): string | undefined {
    const page = parseAddress(address);
    if (!page) return undefined;
    const known = knownPlayers(page);
    return [this.resolve?.(page), ...known].find((each) => each && isEmbed(each, this.hosts));
  }

  /** Also takes a player's own address, and the code that a site offers for embedding. */
  ofAnswer(answer: string): string | undefined {
    const inCode = /<iframe\b[^<>]*?\ssrc=["']([^"']+)/i.exec(answer)?.[1].replaceAll('&amp;', '&');
    const address = inCode ?? answer.trim();
    const url = parseAddress(address);
    if (!url) return undefined;
    // YouTube's other pages refuse to be framed.
    const isFramed = !YOUTUBE.test(url.hostname) || url.pathname.startsWith('/embed');
    return (
      this.ofPage(address) ?? (isFramed && isEmbed(url.href, this.hosts) ? url.href : undefined)
    );
  }
}
