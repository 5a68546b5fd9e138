import fc from 'fast-check';
import { peersOn } from '../../../collab/text/peers.spec-helper';
import { check } from '../../../document/html.spec-helper';
import { LocalHistory } from './local-history';

const at = (position) => ({ start: position, end: position });
const htmlOf = (text) =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .split('\n')
    .map((line) => `<p>${line || '<br>'}</p>`)
    .join('');

function local(text) {
  let html = htmlOf(text);
  const history = new LocalHistory({ read: () => html, restore: (next) => (html = next) });
  history.clear();
  const edit = (next, { start, end, text }, caret, group) => {
    html = htmlOf(next);
    const change = { replacements: [{ start, end, text }] };
    const selectionAfter = at(caret < end ? caret : caret + text.length - (end - start));
    history.record({ html, change, group, selectionBefore: at(caret), selectionAfter });
  };
  return { history, edit, html: () => html };
}

function shared(text) {
  const [{ shared }] = peersOn(htmlOf(text), [1]);
  const edit = (next, place, _caret, group) =>
    shared.edit(shared.html(), htmlOf(next), place, group);
  return { history: shared.history, edit, html: () => shared.html() };
}

/** The text is in parts, each of which one writer changes. */
function writing(kind, parts) {
  const { history, edit, html } = kind(parts.join(''));
  const startOf = (index) => parts.slice(0, index).join('').length;
  const write = (index, next, { typist = index, group = undefined } = {}) => {
    const kept = next.startsWith(parts[index]) ? parts[index].length : 0;
    const place = { start: startOf(index) + kept, end: startOf(index + 1), text: next.slice(kept) };
    const caret = startOf(typist + 1);
    parts[index] = next;
    edit(parts.join(''), place, caret, group);
  };
  const walk = (direction) => {
    const seen = [];
    while (history[direction === 'undo' ? 'canUndo' : 'canRedo']()) {
      history[direction]();
      seen.push(html());
    }
    return seen;
  };
  return { history, write, walk };
}

// Time stands still, so that only `endStep` ends a step.
beforeEach(() => jest.spyOn(Date, 'now').mockReturnValue(0));
afterEach(() => jest.restoreAllMocks());

describe.each([
  ['alone', local],
  ['live', shared],
])('%s', (_name, kind) => {
  it('makes one step of each group, and leaves the typing between its edits as it would be', () => {
    const words = (...letters) =>
      fc
        .array(fc.constantFrom(...letters), { minLength: 1, maxLength: 3 })
        .map((all) => all.join(''));
    const action = fc.record({
      writer: fc.constantFrom('typist', 'typist', 'pause', 0, 1),
      typed: words('x', 'y', '&', '\nx'),
      streamed: words('a', 'b', '<', '\na', '😀', '😁'),
      appends: fc.boolean(),
    });
    const layout = fc.record({ typist: fc.nat(2), gap: fc.constantFrom('--', '-\n-') });
    const play = ({ typist, gap }, actions) => {
      const parts = ['P', gap, 'Q', gap, 'R', '.'];
      const first = [...parts];
      const own = typist * 2;
      const others = [0, 2, 4].filter((index) => index !== own);
      const groups = [{}, {}];
      const { history, write, walk } = writing(kind, parts);
      /** What each step leaves of its part, in the order in which the steps began. */
      const steps = [];
      let typing;
      for (const { writer, typed, streamed, appends } of actions) {
        if (writer === 'pause') {
          history.endStep();
          typing = undefined;
        } else if (writer === 'typist') {
          write(own, parts[own] + typed);
          if (!typing) steps.push((typing = { index: own }));
          typing.text = parts[own];
        } else {
          const index = others[writer];
          write(index, (appends ? parts[index] : 'n') + streamed, {
            typist: own,
            group: groups[writer],
          });
          if (!steps.some((step) => step.index === index))
            steps.splice(typing ? -1 : steps.length, 0, { index });
          steps.find((step) => step.index === index).text = parts[index];
        }
      }
      const values = [htmlOf(first.join(''))];
      for (const { index, text } of steps) {
        first[index] = text;
        values.push(htmlOf(first.join('')));
      }
      expect(walk('undo')).toEqual(values.slice(0, -1).reverse());
      expect(walk('redo')).toEqual(values.slice(1));
    };
    check(fc.property(layout, fc.array(action, { maxLength: 12 }), play));
  });

  it('keeps a group whole while the person types right after it', () => {
    const { write, walk } = writing(kind, ['old', '', '.']);
    const options = { typist: 1, group: {} };
    write(0, 'new', options);
    write(1, ' x');
    write(0, 'new text', options);
    write(1, ' xy');
    expect(walk('undo')).toEqual(['<p>new text.</p>', '<p>old.</p>']);
  });

  it('starts a step where the group replaces what the person has typed', () => {
    const { write, walk } = writing(kind, ['old', '.']);
    const options = { group: {} };
    write(0, 'new', options);
    write(0, 'newx');
    write(0, 'two', options);
    write(0, 'two 3', options);
    expect(walk('undo')).toEqual(['<p>newx.</p>', '<p>new.</p>', '<p>old.</p>']);
  });
});
