import { ɵserialize as serialize } from 'ngx-quire/document';
import * as Y from 'yjs';
import { dom } from '../../document/html.spec-helper';
import { SharedText } from './shared-text';

/** One person: a Yjs document, and the value that their editor would have. */
export class Peer {
  readonly doc = new Y.Doc();
  readonly shared;
  value = '';

  constructor(id) {
    let keys = 0;
    this.doc.clientID = id;
    this.shared = new SharedText(this.doc, () => `${id}.${keys++}`);
  }

  edit(value, start?, end = start) {
    this.shared.history.stopCapturing();
    this.shared.edit(this.value, value, start === undefined ? undefined : { start, end });
    this.value = value;
  }

  undo() {
    this.shared.history.undo();
    this.show();
  }

  hear(other) {
    Y.applyUpdate(this.doc, Y.encodeStateAsUpdate(other.doc, Y.encodeStateVector(this.doc)));
    this.show();
  }

  private show() {
    this.value = serialize(dom(this.shared.html()));
  }
}

/** The ids decide whose insertion comes first at one place. */
export function peersOn(html, ids) {
  const origin = new Peer(100);
  origin.shared.start(html);
  const peers = ids.map((id) => new Peer(id));
  peers.forEach((peer) => peer.hear(origin));
  return peers;
}

export function meet(peers) {
  for (const peer of peers.slice(1)) peers[0].hear(peer);
  for (const peer of peers.slice(1)) peer.hear(peers[0]);
}
