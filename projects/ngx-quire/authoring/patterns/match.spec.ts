import { findMatch } from './match';
import { MARKDOWN_PATTERNS } from './patterns';
import { provideTextPatterns } from './text-patterns';

const matched = (text, more = {}) => {
  const patterns = [
    ...MARKDOWN_PATTERNS,
    { start: 'btw', replacement: 'x' },
    { start: '--', replacement: '–' },
  ];
  const line = { text, trigger: 'space', startsParagraph: true, isAtEnd: true, ...more };
  const match = findMatch(patterns, line);
  return match && `${match.kind} ${text.slice(match.from, match.to)}`;
};

it.each([
  ['a **b c**', 'inline **b c**'],
  ['*a* and *b*', 'inline *b*'],
  ['(***a***),', 'inline ***a***'],
  ['这是**重点**。', 'inline **重点**'],
  ['`a * b`', 'inline `a * b`'],
  ['##', 'block ##'],
  ['so btw', 'replacement btw'],
  ['a--', 'replacement --'],
  ['---', 'line ---'],
])('finds %s', (text, expected) => expect(matched(text)).toBe(expected));

it.each([
  '2 * 3 *',
  'snake_case_',
  '**a*',
  '*a**',
  '** a**',
  '****',
  '\\*a*',
  'a #',
  '#a',
  'abtw',
  'a ---',
  '```',
])('leaves %s alone', (text) => expect(matched(text)).toBeUndefined());

it('finds a block pattern only at the start of a paragraph, and by its trigger', () => {
  expect(matched('#', { startsParagraph: false })).toBeUndefined();
  expect(matched('#', { trigger: 'enter' })).toBeUndefined();
  expect(matched('```', { trigger: 'enter' })).toBe('block ```');
});

it('takes a single word after backticks for the language, and leaves more as code', () => {
  expect(matched('```c# ', { trigger: 'enter' })).toBe('block ```c# ');
  expect(matched('```a = 1', { trigger: 'enter' })).toBe('block ```');
});

it('refuses a pattern that does nothing', () => {
  expect(() => provideTextPatterns({ patterns: [{ start: '!' }] })).toThrow(
    '{"start":"!"} needs a `format`',
  );
});
