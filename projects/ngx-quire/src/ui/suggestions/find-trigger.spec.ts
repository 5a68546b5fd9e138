import { findTrigger } from './find-trigger';

const SOURCES = [
  { trigger: '/' },
  { trigger: '{' },
  { trigger: '{{' },
  { trigger: ':', pattern: /^\w{2,}$/g },
  { trigger: '@', pattern: /^\S*(?: \S*)?$/ },
];

it.each([
  ['/', '/|'],
  ['a /he', '/|he'],
  ['(@an', '@|an'],
  ['a\u00a0@Ann\u00a0L', '@|Ann L'],
  ['你好@小', '@|小'],
  ['\ufffc/a', '/|a'],
  ['{{na', '{{|na'],
  ['@ann /b', '/|b'],
  ['/a:bc', '/|a:bc'],
  [':sm', ':|sm'],
  [':s', undefined],
  ['/a b', undefined],
  ['/a\n', undefined],
  ['and/or', undefined],
  ['rené@ex', undefined],
  ['rene\u0301@ex', undefined],
  ['10:30', undefined],
  ['https:/', undefined],
  ['https://', undefined],
  ['https://a.org/@b', undefined],
])('%j has the trigger and query %j', (text, expected) => {
  const found = findTrigger(SOURCES, { text, isPlain: () => true });
  expect(found && `${found.source.trigger}|${found.query}`).toBe(expected);
});
