import { setTimeout } from 'node:timers/promises';
import { LiveClient } from '../../../projects/quire-server/dist/testing/live-client.js';

/** A second person in the document, whose caret is in the first line. */
export async function joinAsPeer({ url }, { documentId, token }, isEncrypted) {
  const encryption = isEncrypted ? () => ({ key: new Uint8Array(32) }) : undefined;
  const peer = new LiveClient({ url, token }, documentId, { encryption });
  while (peer.status === 'connecting') await setTimeout(20);
  if (peer.status !== 'live') throw new Error(`The second person could not join: ${peer.status}`);
  const caret = peer.session.replica.text.anchorAt(5);
  peer.session.presence.setSelection({ start: caret, end: caret });
  return peer;
}
