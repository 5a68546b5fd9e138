import * as Y from 'yjs';
import { list, meet, peersOn, table } from './peers.spec-helper';

const GRID = table('a,b/c,d');

const MERGES = [
  [
    'typing and a join',
    '<p>a</p><p>b</p>',
    ['<p>ab</p>', 1, 2],
    ['<p>a</p><p>bx</p>', 3],
    '<p>abx</p>',
  ],
  [
    'two Enters',
    '<p>abc</p>',
    ['<p>a</p><p>bc</p>', 1],
    ['<p>ab</p><p>c</p>', 2],
    '<p>a</p><p>b</p><p>c</p>',
  ],
  [
    'two letters after a space',
    '<p>a&nbsp;</p>',
    ['<p>a x</p>', 2],
    ['<p>a x</p>', 2],
    '<p>a xx</p>',
  ],
  [
    'bold and a link',
    '<p>ab</p>',
    ['<p><strong>ab</strong></p>'],
    ['<p>a<a href="/">b</a></p>'],
    '<p><strong>a</strong><a href="/"><strong>b</strong></a></p>',
  ],
  [
    'a heading and alignment',
    '<p>a</p>',
    ['<h2>a</h2>'],
    ['<p style="text-align: right;">a</p>'],
    '<h2 style="text-align: right;">a</h2>',
  ],
  [
    'a list and typing',
    '<p>a</p><p>b</p>',
    [list('a', 'b')],
    ['<p>a</p><p>bx</p>', 3],
    list('a', 'bx'),
  ],
  [
    'two indents',
    list('a', 'b', 'c'),
    [list(`a${list('b')}`, 'c')],
    [list('a', `b${list('c')}`)],
    list(`a${list('b', 'c')}`),
  ],
  [
    'a parent item deleted and a child added',
    list('a', `b${list('c')}`),
    [list(`a${list('c')}`), 1, 3],
    [list('a', `b${list('c', 'x')}`), 5],
    list(`a${list('c', 'x')}`),
  ],
  [
    'two resizes',
    '<p><img src="a"></p>',
    ['<p><img src="a" width="9"></p>'],
    ['<p><img src="a" width="9"></p>'],
    '<p><img src="a" width="9"></p>',
  ],
  [
    'two Enters in a cell',
    table('abc,d'),
    [table('<p>a</p><p>bc</p>,d'), 1],
    [table('<p>ab</p><p>c</p>,d'), 2],
    table('<p>a</p><p>b</p><p>c</p>,d'),
  ],
  [
    'a row and a first column',
    GRID,
    [table('a,b/x,y/c,d')],
    [table('1,a,b/2,c,d')],
    table('1,a,b/,x,y/2,c,d'),
  ],
  [
    'a row and a middle column',
    GRID,
    [table('a,b/x,y/c,d')],
    [table('a,1,b/c,2,d')],
    table('a,1,b/x,,y/c,2,d'),
  ],
  [
    'a row and a last column',
    GRID,
    [table('a,b/x,y/c,d')],
    [table('a,b,1/c,d,2')],
    table('a,b,1/x,y,/c,d,2'),
  ],
  [
    'a column and typing beside it',
    GRID,
    [table('a,,b/c,,d')],
    [table('ax,yb/c,d')],
    table('ax,,yb/c,,d'),
  ],
  [
    'a row and a paragraph after it',
    GRID,
    [table('a,b/c,d/,')],
    [`${GRID}<p>x</p>`],
    `${table('a,b/c,d/,')}<p>x</p>`,
  ],
  ['a deleted row and a column', GRID, [table('c,d')], [table('a,,b/c,,d')], table('c,,d')],
  ['a deleted column and a row', GRID, [table('b/d')], [table('a,b/,y/c,d')], table('b/y/d')],
  [
    'a deleted column and a row with text in it',
    GRID,
    [table('b/d')],
    [table('a,b/x,y/c,d')],
    table(',b/x,y/,d'),
  ],
  ['a deleted row and typing in it', GRID, [table('c,d')], [table('ax,b/c,d'), 1], table('x,/c,d')],
  [
    'a deleted table and typing in it',
    `${GRID}<p>z</p>`,
    ['<p>z</p>'],
    [`${table('ax,b/c,d')}<p>z</p>`, 1],
    '<p>xz</p>',
  ],
];

describe.each([[[1, 2]], [[2, 1]]])('with the clients in the order %j', (ids) => {
  it.each(MERGES)('merges %s', (_name, start, first, second, merged) => {
    const [ada, ben] = peersOn(start, ids);
    ada.edit(...first);
    ben.edit(...second);
    meet([ada, ben]);
    expect([ada.value, ben.value]).toEqual([merged, merged]);
  });

  it.each([
    ['a word', '<p>in nine days</p>', 3, 7, (word) => `<p>in ${word} days</p>`],
    ['two lines', '<p>a ni</p><p>ne b</p>', 2, 7, (word) => `<p>a ${word} b</p>`],
  ])('keeps both words whole that are typed over %s', (_name, start, from, to, around) => {
    const [ada, ben] = peersOn(start, ids);
    for (const [peer, word] of [
      [ada, 'ten'],
      [ben, 'eleven'],
    ]) {
      peer.edit(around(word[0]), from, to);
      for (let at = 1; at < word.length; at++) peer.edit(around(word.slice(0, at + 1)), from + at);
    }
    meet([ada, ben]);
    expect([around('teneleven'), around('eleventen')]).toContain(ada.value);
  });

  it('makes no edit of its own when two people have made the same one', () => {
    const [ada, ben, reader] = peersOn('<p>abc</p>', [...ids, 3]);
    const origins = new Set();
    reader.doc.on('update', (_update, origin) => origins.add(origin));
    for (const peer of [ada, ben]) {
      peer.edit('<p>a<strong>b</strong>c</p>');
      reader.hear(peer);
    }
    expect([reader.value, ...origins]).toEqual(['<p>a<strong>b</strong>c</p>', 'network']);
  });

  it('lets both go on in a table that a merge has filled in', () => {
    const [ada, ben] = peersOn(GRID, ids);
    ada.edit(table('a,b/x,y/c,d'));
    ben.edit(table('a,1,b/c,2,d'));
    meet([ada, ben]);
    ada.edit(table('a!,1,b/x,,y/c,2,d'), 1);
    ben.edit(table('a,1,b/x,,y/c,2,d?'), 16);
    meet([ada, ben]);
    ada.edit(table('a!,1,b/x,m,y/c,2,d?'), 9);
    meet([ada, ben]);
    expect(ben.value).toBe(table('a!,1,b/x,m,y/c,2,d?'));
  });
});

it("a caret at a line's start stays in that line when another is added above", () => {
  const [ada, ben] = peersOn('<h1>a</h1><p>b</p>', [1, 2]);
  const followed = ada.shared.follow({ start: 2, end: 2 });
  ben.edit('<h1>a</h1><p>new</p><p>b</p>', 1);
  meet([ada, ben]);
  expect(followed()).toEqual({ start: 6, end: 6 });
});

it('an anchor follows its letter', () => {
  const [ada, ben] = peersOn(GRID, [1, 2]);
  const anchor = ada.shared.anchorAt(6);
  ben.edit(table('xy,a,b/,c,d'));
  meet([ada, ben]);
  expect(ada.shared.positionOf(anchor)).toBe(10);
});

it('shows the text around entries that make no sense, and goes on', () => {
  const [ada, ben] = peersOn('<p>a</p>', [1, 2]);
  const text = ben.doc.getText('quire-text-1');
  text.insertEmbed(
    1,
    new Y.Map([
      ['within', [null, { name: 'td', key: 'x' }]],
      ['name', 7],
    ]),
  );
  text.insert(text.length, 'b', { strong: true });
  ada.hear(ben);
  expect(ada.value.replace(/<[^>]*>/g, '')).toBe('ab');
  ada.edit('<p>abc</p>');
  ben.hear(ada);
  expect(ben.value).toBe('<p>abc</p>');
});
