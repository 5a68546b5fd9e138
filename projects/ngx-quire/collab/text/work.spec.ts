import * as Y from 'yjs';
import * as inline from '../../document/model/inline';
import * as match from '../../document/model/match';
import * as tidy from '../../document/model/tidy';
import { list, peersOn, table } from './peers.spec-helper';

// What an edit costs in a long block, in lines that are read, compared, repaired and written.

const texts = Array.from({ length: 200 }, (_, index) => (index === 100 ? 'here' : `item ${index}`));
const LIST = list(...texts);
const TABLE = table(texts.map((text) => `${text},b`).join('/'));

function workOf(before, after) {
  const [ada, bob] = peersOn(before, [1, 2]);
  ada.shared.start(before);
  const read = jest.spyOn(inline, 'readInline');
  const compared = jest.spyOn(match, 'unitsOf');
  const repaired = jest.spyOn(tidy, 'tidy');
  const written = jest.spyOn(inline, 'writeInline');
  ada.edit(after);
  Y.applyUpdate(bob.doc, Y.encodeStateAsUpdate(ada.doc, Y.encodeStateVector(bob.doc)));
  expect(bob.shared.html()).toBe(after);
  const linesGiven = ({ mock }) => Math.max(0, ...mock.calls.map(([lines]) => lines.length));
  return {
    read: read.mock.calls.length,
    compared: linesGiven(compared),
    repaired: linesGiven(repaired),
    written: written.mock.calls.length,
  };
}

afterEach(() => jest.restoreAllMocks());

describe.each([
  ['list', LIST],
  ['table', TABLE],
  ['quoted list', `<blockquote>${LIST}</blockquote>`],
])('in a long %s', (_name, html) => {
  const ONE_LINE = { read: 1, compared: 1, repaired: 0, written: 1 };

  it('a key costs both sides one line', () => {
    expect(workOf(html, html.replace('here', 'where'))).toEqual(ONE_LINE);
  });

  it('so does the first key in an empty line', () => {
    expect(workOf(html.replace('here', '<br>'), html)).toEqual(ONE_LINE);
  });

  it('Enter has only the lines beside it read, compared and written', () => {
    const before = html.replace('here', '<p>here</p>');
    const { read, compared, written } = workOf(before, before.replace('here', 'he</p><p>re'));
    expect([read, written]).toEqual([2, 2]);
    expect(compared).toBeLessThanOrEqual(4);
  });
});
