import type { Visitor } from '../live/presence';
import type { CollabSettings, Peer, UserDetails } from '../settings';

/** Each takes white text, and shows on a light and on a dark page. */
// prettier-ignore
const PALETTE = ['#c2410c', '#7c3aed', '#0f766e', '#be185d', '#2563eb', '#4d7c0f', '#a16207', '#a21caf'];

/** It goes into a style sheet. */
const isColor = (text: string | undefined): text is string =>
  /^#(?:[\da-f]{3}){1,2}$/i.test(text ?? '');

const hashOf = (text: string): number =>
  [...text].reduce((hash, sign) => (hash * 31 + sign.charCodeAt(0)) % 65_521, 0);

/** Gives the clients in a document their names and colours. */
export class Roster {
  private readonly details = new Map<string, UserDetails | 'asked'>();
  private readonly colors = new Map<string, string>();

  constructor(
    private readonly provider: () => CollabSettings['userDetails'],
    private readonly changed: () => void,
    private readonly report: (error: unknown) => void,
  ) {}

  /** Someone whose details are still being looked up is left out until then. */
  peersOf(visitors: readonly Visitor[]): Peer[] {
    return visitors.flatMap(({ id, user, info }) => {
      const details = this.detailsOf(user.id);
      if (details === 'asked') return [];
      const { name, color, avatar } = details;
      return {
        clientId: id,
        userId: user.id,
        name: name || user.name,
        color: isColor(color) ? color : this.colorOf(user.id),
        ...(avatar && { avatar }),
        clientInfo: info,
      };
    });
  }

  private detailsOf(userId: string): UserDetails | 'asked' {
    const provider = this.provider();
    if (provider && !this.details.has(userId)) {
      this.details.set(userId, 'asked');
      void (async () => provider({ userId }))()
        .catch(this.report)
        .then((found) => {
          this.details.set(userId, found ?? {});
          this.changed();
        });
    }
    return this.details.get(userId) ?? {};
  }

  /** The same for a person everywhere, unless someone else here has it already. */
  private colorOf(userId: string): string {
    const [own, taken] = [hashOf(userId) % PALETTE.length, [...this.colors.values()]];
    const choices = [...PALETTE.slice(own), ...PALETTE.slice(0, own)];
    const color =
      this.colors.get(userId) ?? choices.find((each) => !taken.includes(each)) ?? choices[0];
    this.colors.set(userId, color);
    return color;
  }
}
