import fc from 'fast-check';
import { acceptAll } from '../../document/changes/resolve';
import { revise } from '../../document/changes/revise';
import { dom } from '../../document/html.spec-helper';
import { Peer, blocksOf, canonical, list, peersOn, table } from './peers.spec-helper';
import { EDITS } from './random-edits.spec-helper';

// Two editors and two suggesters, with no server to mend anything, as in an encrypted document.

const START = `<p>一丁丂 七</p>${list('丄', '丅丆')}${table('万,丈/,三')}<p>上</p>`;
const FIRST_NEW_MARKER = 0x4e10;
const MARKER = /[\u4e00-\u9fff]/g;
const EDIT_NAMES = ['type', 'typeMore', 'erase', 'enter', 'join', 'format', 'heading', 'addRow'];
const NETWORK = ['send', 'send', 'receive', 'receive', 'sync', 'sync', 'sync', 'syncAll'];

const step = fc.record({
  who: fc.nat(3),
  what: fc.constantFrom('edit', 'edit', 'typeOn', 'review', 'review', 'undo', 'redo', ...NETWORK),
  choices: fc.array(fc.nat(1000), { minLength: 5, maxLength: 5 }),
});

/** For each time that a marker shows: whether it is inserted, and whether it is deleted. */
function statesIn(html) {
  const walker = document.createTreeWalker(dom(html), NodeFilter.SHOW_TEXT);
  const states = [];
  for (let node; (node = walker.nextNode());) {
    const [inserted, deleted] = ['ins', 'del'].map((name) => !!node.parentElement.closest(name));
    for (const marker of node.data.match(MARKER) ?? [])
      states.push(
        `${marker} ${inserted ? 'inserted' : 'plain'}`,
        `${marker} ${deleted ? 'deleted' : 'kept'}`,
      );
  }
  return states;
}

function without(states, others) {
  const left = [...others];
  return states.filter((state) => !left.includes(state) || !left.splice(left.indexOf(state), 1));
}

/** Each person's updates reach the server in order, and so do the server's each person, at any later time. */
function connect(peers) {
  const log = [];
  return peers.map((peer) => {
    const outbox = [];
    let heard = 0;
    peer.doc.on('update', (update, origin) => origin === 'network' || outbox.push(update));
    return {
      send: (count = Infinity) => log.push(...outbox.splice(0, count)),
      receive(count = Infinity) {
        for (const end = Math.min(heard + count, log.length); heard < end;)
          peer.receive(log[heard++]);
      },
    };
  });
}

function play(steps) {
  const peers = peersOn(START, [3, 1, 4, 2]);
  peers.slice(2).forEach((peer, index) => peer.suggesting(`S${index}`));
  const links = connect(peers);
  const versions = [START];
  /** Every state that someone has given a marker while seeing it. */
  const meant = new Set(statesIn(START));
  const suggested = new Set();
  const typed = new Set();
  const removed = new Set();
  const lastTyped = new Map();
  let next = FIRST_NEW_MARKER;

  const syncAll = () => {
    links.forEach(({ send }) => send());
    links.forEach(({ receive }) => receive());
  };

  for (const { who, what, choices } of steps) {
    const peer = peers[who];
    const link = links[who];
    const left = [...choices];
    const pick = (items) => items[left.pop() % items.length];
    const isSuggester = !!peer.shared.author;
    const marker = () => {
      const fresh = String.fromCharCode(next++);
      lastTyped.set(peer, fresh);
      if (isSuggester) suggested.add(fresh);
      return fresh;
    };
    const edit = (change) => {
      const root = dom((isSuggester ? acceptAll(peer.value) : peer.value) || '<p><br></p>');
      change(root);
      const after = canonical(canonical(root.innerHTML));
      if (isSuggester) return peer.suggest(after);
      const revision = revise({ before: blocksOf(peer.value), after: blocksOf(after) });
      peer.edit(canonical(revision?.pieces.join('') ?? after));
    };
    const typeOn = (root) => {
      const last = lastTyped.get(peer);
      if (last && root.innerHTML.includes(last))
        root.innerHTML = root.innerHTML.replace(last, last + marker());
      else EDITS.type({ root, pick, marker });
    };

    const before = statesIn(peer.value);
    const action =
      what !== 'review' ? what : isSuggester ? 'typeOn' : pick(['accept', 'reject', 'restore']);
    if (action === 'send' || action === 'receive') link[action](pick([1, 2]));
    else if (action === 'sync') for (const each of ['send', 'receive']) link[each]();
    else if (action === 'syncAll') syncAll();
    else if (action === 'edit') edit((root) => EDITS[pick(EDIT_NAMES)]({ root, pick, marker }));
    else if (action === 'typeOn') edit(typeOn);
    else if (action === 'undo' || action === 'redo') peer[action]();
    else if (action === 'restore') peer.edit(pick(versions));
    else peer.resolve(action, pick([pick, undefined]));

    if (!NETWORK.includes(action)) {
      const after = statesIn(peer.value);
      for (const state of without(after, before)) {
        const isSlippedIn = suggested.has(state[0]) && state.endsWith('plain') && !meant.has(state);
        if (isSlippedIn) expect(`${state} by ${action}`).toBe(`${state} by accept`);
        meant.add(state);
        typed.add(state[0]);
      }
      const markersOf = (states) => states.map(([each]) => each);
      for (const gone of without(markersOf(before), markersOf(after))) removed.add(gone);
      versions.push(peer.value);
    }
    for (const { value } of action === 'syncAll' ? peers : [peer])
      expect(statesIn(value).filter((state) => !meant.has(state))).toEqual([]);
  }

  syncAll();
  const newcomer = new Peer(5);
  newcomer.hear(peers[0]);
  const { value } = newcomer;
  expect(peers.map((peer) => peer.value)).toEqual(peers.map(() => value));
  expect(statesIn(value).filter((state) => !meant.has(state))).toEqual([]);
  expect([...typed].filter((each) => !removed.has(each) && !value.includes(each))).toEqual([]);
}

it('no character is accepted, proposed, struck out or lost unless someone who saw it did that', () => {
  const numRuns = Number(process.env['SEEDS'] ?? 150);
  fc.assert(fc.property(fc.array(step, { maxLength: 50, size: 'max' }), play), {
    seed: 1,
    numRuns,
  });
});
