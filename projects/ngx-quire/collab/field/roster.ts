import type { ɵProfiles as Profiles } from 'ngx-quire/private';
import type { Visitor } from '../live/presence';
import type { Peer } from '../settings';

/** Someone whose details are still being looked up is left out until then. */
export const peersOf = (visitors: readonly Visitor[], profiles: Profiles): Peer[] =>
  visitors
    .filter(({ user }) => !profiles.isPending(user.id))
    .map(({ id, user, info }) => ({
      clientId: id,
      userId: user.id,
      ...profiles.of(user),
      clientInfo: info,
    }));
