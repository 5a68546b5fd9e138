import fc from 'fast-check';
import {
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵoffsetOf as offsetOf,
  ɵserialize as serialize,
} from 'ngx-quire/document';
import * as Y from 'yjs';
import { dom } from '../../document/html.spec-helper';
import { Peer, meet, peersOn } from './peers.spec-helper';
import { EDITS } from './random-edits.spec-helper';

const START =
  '<p>aa b</p><ul><li>a</li><li>b<ul><li>a</li></ul></li></ul>' +
  '<table><tbody><tr><td>a</td><td>b</td></tr><tr><td><br></td><td>a</td></tr></tbody></table><p>b</p>';
const markersIn = (html) => html.match(/[\u4e00-\u9fff]/g) ?? [];

const step = fc.record({
  who: fc.nat(2),
  what: fc.constantFrom(...Object.keys(EDITS), 'type', 'hear', 'hear', 'hear', 'undo'),
  choices: fc.array(fc.nat(1000), { minLength: 3, maxLength: 3 }),
});

function expectMarkersAtTheirPositions({ doc, shared, value }) {
  const units = doc
    .getText('quire-text-1')
    .toDelta()
    .map(({ insert }) => (typeof insert === 'string' ? insert : '¶'))
    .join('');
  const root = dom(value);
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    for (const { 0: marker, index: offset } of node.data.matchAll(/[\u4e00-\u9fff]/g)) {
      const position = offsetOf(root, { node, offset }, NO_ARTEFACTS);
      const anchor = shared.anchorAt(position);
      expect(units[Y.createAbsolutePositionFromRelativePosition(anchor, doc).index]).toBe(marker);
      expect(shared.positionOf(anchor)).toBe(position);
    }
  }
}

function play(steps) {
  const peers = peersOn(START, [1, 2, 3]);
  const authors = new Map();
  const deletions = [];
  let count = 0;
  for (const { who, what, choices } of steps) {
    const peer = peers[who];
    const left = [...choices];
    const pick = (items) => items[left.pop() % items.length];
    const before = markersIn(peer.value);
    if (what === 'hear') {
      peer.hear(pick(peers));
      continue;
    }
    if (what === 'undo') {
      peer.undo();
    } else {
      const root = dom(peer.value || '<p><br></p>');
      EDITS[what]({ root, pick, marker: () => String.fromCharCode(0x4e00 + count++) });
      peer.edit(serialize(dom(serialize(root))));
      expect(serialize(dom(peer.shared.html()))).toBe(peer.value);
    }
    const after = markersIn(peer.value);
    after.forEach((marker) => authors.has(marker) || authors.set(marker, peer));
    const gone = before.filter((marker) => !after.includes(marker));
    // Undoing one's own deletion makes one the author of what comes back.
    const isOwn = (marker) => authors.get(marker) === peer || deletions.includes(marker);
    if (what === 'undo') expect(gone.filter((marker) => !isOwn(marker))).toEqual([]);
    deletions.push(...gone);
  }

  meet(peers);
  const [{ value }] = peers;
  expect(peers.map((peer) => peer.value)).toEqual([value, value, value]);
  // What each has followed change by change is what a newcomer reads at once.
  const newcomer = new Peer(4);
  newcomer.hear(peers[0]);
  for (const { shared } of peers) expect(shared.html()).toBe(newcomer.shared.html());
  expectMarkersAtTheirPositions(peers[0]);
  const kept = (marker) => !deletions.includes(marker);
  expect(markersIn(value).filter(kept).sort()).toEqual([...authors.keys()].filter(kept).sort());
  for (const { rows } of dom(value).querySelectorAll('table'))
    expect(new Set([...rows].map(({ cells }) => cells.length)).size).toBeLessThan(2);
}

it('three people converge, with square tables and each undeleted marker once', () => {
  const numRuns = Number(process.env['SEEDS'] ?? 200);
  fc.assert(fc.property(fc.array(step, { maxLength: 30, size: 'max' }), play), {
    seed: 1,
    numRuns,
  });
});
