import { ɵserialize as serialize } from 'ngx-quire/document';
import * as Y from 'yjs';
import { Blocks } from '../../document/changes/blocks';
import { listChanges } from '../../document/changes/list';
import { revise, resolveChanges } from '../../document/changes/revise';
import { dom } from '../../document/html.spec-helper';
import { SharedText } from './shared-text';

export const canonical = (html) => serialize(dom(html));
export const blocksOf = (html) => new Blocks().read(html);

/** `a,b/c,d`, where a missing letter is an empty cell. */
export const table = (rows) =>
  `<table><tbody>${rows
    .split(/(?<!<)\//)
    .map(
      (row) =>
        `<tr>${row
          .split(',')
          .map((cell) => `<td>${cell || '<br>'}</td>`)
          .join('')}</tr>`,
    )
    .join('')}</tbody></table>`;
export const list = (...items) => `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`;

/** One person: a Yjs document, and the value that their editor would have. */
export class Peer {
  readonly doc = new Y.Doc();
  readonly shared;
  value = '';
  private suggestions = 0;

  constructor(id) {
    let keys = 0;
    this.doc.clientID = id;
    this.shared = new SharedText(this.doc, () => `${id}.${keys++}`);
  }

  edit(value, start?, end = start) {
    this.shared.history.endStep();
    this.shared.edit(this.value, value, start === undefined ? undefined : { start, end });
    this.value = value;
  }

  undo() {
    this.shared.history.undo();
    this.show();
  }

  redo() {
    this.shared.history.redo();
    this.show();
  }

  /** From then on, this person may only suggest. */
  suggesting(name) {
    this.shared.author = { id: name, onlySuggests: true };
    return this;
  }

  /** Tracks the edit that gives this final text. */
  suggest(final, start?, end = start) {
    const { id } = this.shared.author;
    const stamp = { time: `T${this.suggestions++}`, author: id, name: id };
    const edited = start === undefined ? undefined : { start, end };
    const revision = revise({
      before: blocksOf(this.value),
      after: blocksOf(final),
      stamp,
      edited,
    });
    this.edit(canonical(revision?.pieces.join('') ?? final));
  }

  /** `pick` chooses one of the changes. Without it, all are resolved. */
  resolve(verdict, pick?) {
    const blocks = blocksOf(this.value);
    const change = pick?.(listChanges(blocks));
    const isChosen = (item, aspect) =>
      !pick || (change?.items.has(item) && change.aspects.has(aspect));
    const revision = resolveChanges(blocks, { start: 0, end: 0 }, verdict, isChosen);
    if (revision) this.edit(canonical(revision.pieces.join('')));
  }

  hear(other) {
    this.receive(Y.encodeStateAsUpdate(other.doc, Y.encodeStateVector(this.doc)));
  }

  receive(update) {
    Y.applyUpdate(this.doc, update, 'network');
    this.show();
  }

  private show() {
    this.value = canonical(this.shared.html());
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
