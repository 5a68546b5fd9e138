import { FEW_WORDS, rank } from './rank';

const ITEMS = [
  { label: 'Table of contents', keywords: ['toc'] },
  { label: 'Table' },
  { label: 'Heading 2', keywords: ['h2'] },
  { label: 'Überschrift' },
  { label: 'Aufgabenliste', keywords: ['taskList'] },
  { label: '无序列表' },
];

it.each([
  ['table', ['Table', 'Table of contents']],
  ['cont tab', ['Table of contents']],
  ['heading2', ['Heading 2']],
  ['H2', ['Heading 2']],
  ['uber', ['Überschrift']],
  ['list', ['Aufgabenliste']],
  ['liste', ['Aufgabenliste']],
  ['列表', ['无序列表']],
  ['abl', []],
  ['table tennis', []],
  ['.', []],
])('ranks for "%s"', (query, labels) =>
  expect(rank(ITEMS, query).map(({ label }) => label)).toEqual(labels),
);

it('takes a space after the trigger for prose', () =>
  expect(['', 'a b', ' a', 'a  b'].map((query) => FEW_WORDS.test(query))).toEqual([
    true,
    true,
    false,
    false,
  ]));
