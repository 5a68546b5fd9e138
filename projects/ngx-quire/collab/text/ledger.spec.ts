import * as Y from 'yjs';
import { ENTRY_PREFIX } from './ledger-entry';
import { meet, peersOn, table } from './peers.spec-helper';

const sketch = ({ value }) =>
  value
    .replace(/<ins [^>]*>(.*?)<\/ins>/g, '{$1}')
    .replace(/<del [^>]*>(.*?)<\/del>/g, '[$1]')
    .replace(/\}\{|\]\[| data-(?:was|shape)="[^"]*"/g, '')
    .replace(/ data-(inserted|deleted|formatted)="[^"]*"/g, ' $1')
    .replaceAll('&nbsp;', ' ');

describe.each([[[1, 2]], [[2, 1]]])('with the clients in the order %j', (ids) => {
  function open(html) {
    const [ada, ben] = peersOn(html, ids);
    const expectBoth = (expected) => {
      meet([ada, ben]);
      expect([ada, ben].map(sketch)).toEqual([expected, expected]);
    };
    return { ada, ben: ben.suggesting('Ben'), expectBoth };
  }

  it.each([
    ['reject', '<p>Pay.{ not needed} Sign.</p>'],
    ['accept', '<p>Pay. Notice is{ not needed} Sign.</p>'],
  ])('%s leaves the words that were not seen a suggestion', (verdict, expected) => {
    const { ada, ben, expectBoth } = open('<p>Pay. Sign.</p>');
    ben.suggest('<p>Pay. Notice is Sign.</p>', 4);
    meet([ada, ben]);
    ben.suggest('<p>Pay. Notice is not needed Sign.</p>', 14);
    ada.resolve(verdict);
    expectBoth(expected);
  });

  it('a restore leaves the letters that were not seen a suggestion', () => {
    const { ada, ben, expectBoth } = open('<p>a</p>');
    ben.suggest('<p>ab</p>', 1);
    meet([ada, ben]);
    ben.suggest('<p>abc</p>', 2);
    ada.edit('<h1>a</h1>');
    expectBoth('<h1>a{c}</h1>');
  });

  it('text in a row that is rejected unseen stays a suggestion', () => {
    const { ada, ben, expectBoth } = open(table('a'));
    ben.suggest(table('a/b'));
    meet([ada, ben]);
    ben.suggest(table('a/bc'), 3);
    ada.resolve('reject');
    meet([ada, ben]);
    expect(sketch(ada)).toContain('{c}');
    expectBoth(sketch(ada));
  });

  it('a suggested line stays one while the line before it is restyled', () => {
    const { ada, ben, expectBoth } = open('<p>a</p>');
    ben.suggest('<p>a</p><p>b</p>', 1);
    ada.edit('<p dir="rtl">a</p>');
    expectBoth('<p dir="rtl">a</p><p inserted>{b}</p>');
  });

  it('an unseen line stays a line of its own when the one before it is rejected', () => {
    const { ada, ben, expectBoth } = open('<p>a</p><p>z</p>');
    ben.suggest('<p>a</p><p>b</p><p>z</p>', 1);
    meet([ada, ben]);
    ben.suggest('<p>a</p><p>b</p><p><br></p><p>z</p>', 3);
    ben.suggest('<p>a</p><p>b</p><p>c</p><p>z</p>', 4);
    ada.resolve('reject');
    expectBoth('<p>a</p><p inserted>{c}</p><p>z</p>');
  });

  it('a mark does not spread to the text after it', () => {
    const { ada, ben, expectBoth } = open('<p>a z</p>');
    ben.suggest('<p>abc z</p>', 1);
    meet([ada, ben]);
    ada.edit(ada.value.replace(/(<ins [^>]*>)b/, '$1b</ins>!$1'), 2);
    ben.undo();
    expectBoth('<p>a! z</p>');
  });

  it('a deletion does not take in what is typed there meanwhile', () => {
    const { ada, ben, expectBoth } = open('<p>abcd</p>');
    ben.suggest('<p>ad</p>', 1, 3);
    ada.edit('<p>ab!cd</p>', 2);
    expectBoth('<p>a[b]![c]d</p>');
  });

  it.each(['accept', 'reject'])('two people who %s the same changes get them once', (verdict) => {
    const [ada, ben, di] = peersOn('<p>the abc</p>', [...ids, 3]);
    ben.suggesting('Ben').suggest('<p>they abc</p>', 0, 3);
    ben.suggest('<p>they axbc</p>', 9);
    ben.suggest('<p>they axbyc</p>', 11);
    meet([ada, ben, di]);
    expect(sketch(ada)).toBe('<p>[the]{they} a{x}b{y}c</p>');
    for (const editor of [ada, di]) editor.resolve(verdict);
    meet([ada, ben, di]);
    expect(ben.value).toBe(verdict === 'accept' ? '<p>they axbyc</p>' : '<p>the abc</p>');
  });

  it.each([
    ['a replacement', '<p>a nine b</p>', ['<p>a ten b</p>', 2, 6], '<p>a [ten]{nine} b</p>'],
    ['a deletion', '<p>a nine b</p>', ['<p>a b</p>', 2, 7], '<p>a {nine }b</p>'],
    ['a join', '<p>a</p><p>b</p>', ['<p>ab</p>', 1, 2], '<p inserted>a</p><p>b</p>'],
    [
      'a deleted row',
      table('a,b/c,d'),
      [table('a,b')],
      table('a,b/{c},{d}').replace('</tr><tr', '$& inserted'),
    ],
    ['bold', '<p>a</p>', ['<p><strong>a</strong></p>', 0, 1], '<p><span formatted>a</span></p>'],
  ])('undo of %s that has been accepted proposes the old text', (_name, start, edit, expected) => {
    const { ada, ben, expectBoth } = open(start);
    ben.suggest(...edit);
    meet([ada, ben]);
    ada.resolve('accept');
    meet([ada, ben]);
    const accepted = ada.value;
    ben.undo();
    expectBoth(expected);
    ben.redo();
    expectBoth(accepted);
  });

  it('undo of an acceptance leaves later words as they are', () => {
    const { ada, ben, expectBoth } = open('<p>a</p>');
    ben.suggest('<p>abd</p>', 1);
    meet([ada, ben]);
    ada.resolve('accept');
    ada.undo();
    meet([ada, ben]);
    ben.suggest('<p>abcd</p>', 2);
    meet([ada, ben]);
    ada.redo();
    expectBoth('<p>ab{c}d</p>');
  });
});

it('typing on in a suggestion adds no entry', () => {
  const [ben] = peersOn('<p>a</p>', [1]);
  const entries = () =>
    Object.keys(ben.shared.marked.text.getAttributes()).filter((name) =>
      name.startsWith(ENTRY_PREFIX),
    ).length;
  ben.suggesting('Ben').suggest('<p>ab</p>', 1);
  ben.suggest('<p>abc</p>', 2);
  ben.suggest('<p>abcd</p>', 3);
  expect([sketch(ben), entries()]).toEqual(['<p>a{bcd}</p>', 1]);
});

describe('a client that keeps no ledger', () => {
  const INS = '<ins data-inserted="T Sue Sue">';

  function open(html) {
    const [ada, ben] = peersOn(html, [1, 2]);
    const doc = new Y.Doc();
    const meetAll = () => {
      for (const peer of [ada, ben]) Y.applyUpdate(doc, Y.encodeStateAsUpdate(peer.doc), 'network');
      for (const peer of [ada, ben]) peer.hear({ doc });
    };
    meetAll();
    return { ada, ben: ben.suggesting('Ben'), old: doc.getText('quire-text-1'), meetAll };
  }

  it('can resolve changes, and take that back', () => {
    const { ada, ben, old, meetAll } = open('<p>ab</p>');
    ben.suggest('<p>ac</p>', 1, 2);
    ben.suggest('<p>acd</p>', 3);
    meetAll();
    const history = new Y.UndoManager(old);
    old.doc.transact(() => old.format(1, 3, { '<ins>': null, '<del>': null }));
    meetAll();
    ada.edit('<p>abcd!</p>', 4);
    meetAll();
    expect([ada, ben].map(sketch)).toEqual(['<p>abcd!</p>', '<p>abcd!</p>']);
    history.undo();
    meetAll();
    expect(sketch(ben)).toBe('<p>a[b]{cd}!</p>');
  });

  it('can suggest, also within a change whose format it has not written', () => {
    const { ada, ben, old, meetAll } = open('<p>a</p>');
    ben.suggest('<p>abd</p>', 1);
    meetAll();
    old.insert(2, 'c');
    old.insert(0, 'e', { '<ins>': INS });
    meetAll();
    expect(sketch(ada)).toBe('<p>{e}a{bcd}</p>');
  });

  it('is shown the marks that a merge has moved, after the next edit', () => {
    const { ada, ben, old, meetAll } = open('<p>a</p>');
    ben.suggest('<p>ab</p>', 1);
    meetAll();
    ben.suggest('<p>abc</p>', 2);
    ada.resolve('reject');
    meetAll();
    ada.edit(ada.value.replace('a', '!a'), 0);
    meetAll();
    const inserted = old.toDelta().filter(({ attributes }) => attributes?.['<ins>']);
    expect(inserted.map(({ insert }) => insert)).toEqual(['c']);
  });
});

it('passes over entries that make no sense', () => {
  const [ada, ben] = peersOn('<p>a</p>', [1, 2]);
  const tag = '<ins data-inserted="T Ben Ben">';
  const entries = [7, [], [1, 'strong', 'strong', [[100, 0, 1]]], [1, '<ins>', tag, [[100, 0], 3]]];
  entries.forEach((entry, at) => ben.shared.marked.text.setAttribute(ENTRY_PREFIX + at, entry));
  ada.hear(ben);
  expect(ada.value).toBe('<p>a</p>');
});
