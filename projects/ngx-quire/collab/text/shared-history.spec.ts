import fc from 'fast-check';
import { dom } from '../../document/html.spec-helper';
import { canonical, list, meet, peersOn, table } from './peers.spec-helper';
import { EDITS } from './random-edits.spec-helper';

const GRID = table('a,b/c,d');

/** Ada's edit, Ben's edits after it, and what Ada's undo leaves. */
const UNDOS = [
  [
    'Enter, with typing after it',
    '<p>ab</p>',
    ['<p>a</p><p>b</p>', 1],
    [['<p>a</p><p>bx</p>', 3]],
    '<p>abx</p>',
  ],
  [
    'Enter after a heading, with typing in the new line',
    '<h1>a</h1><p>b</p>',
    ['<h1>a</h1><p>1</p><p>b</p>', 1],
    [['<h1>a</h1><p>1x</p><p>b</p>', 3]],
    '<h1>a</h1><p>x</p><p>b</p>',
  ],
  [
    'an indent, with a new item after it',
    list('a', 'b'),
    [list(`a${list('b')}`), 3],
    [
      [list(`a${list('b', '<br>')}`), 3],
      [list(`a${list('b', 'x')}`), 4],
    ],
    list('a', `b${list('x')}`),
  ],
  [
    'an indent, with the item cut in two',
    list('a', 'bc'),
    [list(`a${list('bc')}`), 3],
    [[list(`a${list('b', 'c')}`), 3]],
    list('a', 'b', 'c'),
  ],
  [
    'a list, with a new item after it',
    '<p>a</p>',
    [list('a'), 1],
    [
      [list('a', '<br>'), 1],
      [list('a', 'x'), 2],
    ],
    `<p>a</p>${list('x')}`,
  ],
  [
    'a list, with a new item before it',
    '<p>a</p>',
    [list('a'), 1],
    [
      [list('<br>', 'a'), 0],
      [list('x', 'a'), 0],
    ],
    `${list('x')}<p>a</p>`,
  ],
  ['a heading that has become another', '<p>a</p>', ['<h1>a</h1>'], [['<h2>a</h2>']], '<h2>a</h2>'],
  [
    'bold, with typing in it',
    '<p>ab</p>',
    ['<p><strong>ab</strong></p>'],
    [['<p><strong>axb</strong></p>', 1]],
    '<p>a<strong>x</strong>b</p>',
  ],
  [
    'a row, with typing in it',
    GRID,
    [table('a,b/1,/c,d')],
    [[table('a,b/1,x/c,d')]],
    table('a,b/,x/c,d'),
  ],
  [
    'a column, with typing in it',
    GRID,
    [table('a,1,b/c,,d')],
    [[table('a,1,b/c,x,d')]],
    table('a,,b/c,x,d'),
  ],
  [
    'a table, with typing in it',
    '<p>a</p>',
    [`<p>a</p>${table('1,/,')}`],
    [[`<p>a</p>${table('1,/,x')}`]],
    `<p>a</p>${table(',/,x')}`,
  ],
  [
    'a row, with typing elsewhere',
    GRID,
    [table('a,b/,/c,d')],
    [[table('a,bx/,/c,d')]],
    table('a,bx/c,d'),
  ],
];

describe.each([[[1, 2]], [[2, 1]]])('with the clients in the order %j', (ids) => {
  it.each(UNDOS)('undoes and redoes %s', (_name, start, own, others, undone) => {
    const [ada, ben] = peersOn(start, ids);
    ada.edit(...own);
    meet([ada, ben]);
    others.forEach((edit) => ben.edit(...edit));
    meet([ada, ben]);
    const edited = ada.value;
    ada.undo();
    // The first content is nobody's to undo.
    ada.undo();
    meet([ada, ben]);
    expect([ada.value, ben.value]).toEqual([undone, undone]);
    ada.redo();
    meet([ada, ben]);
    expect([ada.value, ben.value]).toEqual([edited, edited]);
  });
});

it('alone, undo and redo pass through every value, however edits are grouped', () => {
  const start = `<p>aa b</p>${list('a', `b${list('a')}`)}${GRID}<p>b</p>`;
  const edit = fc.record({
    what: fc.constantFrom(...Object.keys(EDITS)),
    choices: fc.array(fc.nat(1000), { minLength: 3, maxLength: 3 }),
  });
  const steps = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { maxLength: 8 });
  const play = (groups) => {
    const [ada] = peersOn(start, [1]);
    const values = [ada.value];
    // Time stands still, so that only `endStep` ends a step.
    const clock = jest.spyOn(Date, 'now').mockReturnValue(0);
    for (const group of groups) {
      ada.shared.history.endStep();
      const before = ada.shared.version();
      for (const { what, choices } of group) {
        const root = dom(ada.value || '<p><br></p>');
        const left = [...choices];
        EDITS[what]({ root, pick: (items) => items[left.pop() % items.length], marker: () => 'a' });
        const value = canonical(canonical(root.innerHTML));
        ada.shared.edit(ada.value, value);
        ada.value = value;
      }
      if (ada.shared.version() > before) values.push(ada.value);
    }
    clock.mockRestore();
    const walk = (direction) => values.slice(1).map(() => (ada[direction](), ada.value));
    for (let round = 0; round < 2; round++) {
      expect(walk('undo')).toEqual(values.slice(0, -1).reverse());
      expect(walk('redo')).toEqual(values.slice(1));
    }
  };
  fc.assert(fc.property(steps, play), { seed: 1, numRuns: Number(process.env['SEEDS'] ?? 100) });
});
