import fc from 'fast-check';
import {
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵpositionText as positionText,
  ɵserializeBlocks as serializeBlocks,
} from 'ngx-quire/document';
import { anyHtml, check, dom } from '../../../document/html.spec-helper';
import { differingRun } from '../content/block-run';
import { LiveContent } from '../content/live-content';
import { findChange } from './find-change';

function shown(html) {
  const content = new LiveContent(dom(html), NO_ARTEFACTS);
  content.read();
  return content;
}
const canonical = (html) => serializeBlocks(dom(html), NO_ARTEFACTS, 'store') || '<p><br></p>';
const list = (...items) => `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`;

it.each([
  ['a letter beside its like', '<p>aab</p>', '<p>aaab</p>', { caret: 2 }, [[1, 1, 'a']]],
  ['Backspace among like letters', '<p>aaa</p>', '<p>aa</p>', { caret: 1 }, [[1, 2, '']]],
  [
    'typing over',
    '<p>x abc</p>',
    '<p>x a</p>',
    { selected: { start: 2, end: 5 }, caret: 3 },
    [[2, 5, 'a']],
  ],
  [
    'Enter at an end',
    '<p>a</p><p>b</p>',
    '<p>a</p><p><br></p><p>b</p>',
    { caret: 2 },
    [[1, 1, '\n']],
  ],
  ['a format', '<p>a</p><p>b</p>', list('a', '<strong>b</strong>'), { caret: 1 }, []],
  ['a picture', '<p>a</p>', '<p>a<img src="b"></p>', undefined, [[1, 1, '\ufffc']]],
  [
    'two places',
    list('one', 'two', 'three'),
    list('1 one', 'two', 'three 3'),
    undefined,
    [
      [0, 0, '1 '],
      [13, 13, ' 3'],
    ],
  ],
  ['a letter after a space', '<p>a&nbsp;</p>', '<p>a b</p>', { caret: 3 }, [[2, 2, 'b']]],
  ['the first letter', '', '<p>a</p>', { caret: 1 }, [[0, 0, 'a']]],
])('finds %s', (_name, before, after, hint, expected) => {
  const { replacements } = findChange(shown(after), before, 'local', hint);
  expect(replacements.map(({ start, end, text }) => [start, end, text])).toEqual(expected);
});

it('maps positions to either side of new text', () => {
  const hint = { selected: { start: 1, end: 4 }, caret: 3 };
  const change = findChange(shown('<p>aXYe</p>'), '<p>abcde</p>', 'local', hint);
  expect([0, 1, 2, 4, 5].map((position) => change.map(position))).toEqual([0, 1, 3, 3, 4]);
  expect(change.map(2, 'before')).toBe(1);
  const insertion = findChange(shown('<p>aXb</p>'), '<p>ab</p>', 'peer');
  expect([insertion.map(1, 'before'), insertion.map(1)]).toEqual([1, 2]);
});

it('reads only the item that differs in a nested list', () => {
  const [before, after] = ['c', 'cd'].map(
    (text) => `<p>x</p>${list('a', `b${list('y', text, 'z')}`)}`,
  );
  const run = differingRun(shown(after), after, before);
  expect([run.other, run.shown, run.ancestors.length]).toEqual(['<li>c</li>', '<li>cd</li>', 3]);
});

it('gives replacements that turn any text into the next', () => {
  const frames = [
    (a) => a,
    (a) => list('x', `y${list(a, 'z')}`),
    (a) => `<blockquote><p>x</p>${a}<p>x</p></blockquote>`,
  ];
  check(
    fc.property(
      anyHtml,
      anyHtml,
      anyHtml,
      fc.constantFrom(...frames),
      fc.nat(20),
      (same, a, b, frame, caret) => {
        const before = canonical(same + frame(a) + same);
        const content = shown(canonical(same + frame(b) + same));
        const { replacements } = findChange(content, before, 'local', { caret });
        const result = replacements.reduceRight(
          (text, { start, end, text: fresh }) => text.slice(0, start) + fresh + text.slice(end),
          positionText(before),
        );
        const plain = (text) => text.replaceAll('\u00a0', ' ');
        expect(plain(result)).toBe(plain(positionText(content.readBlocks())));
      },
    ),
  );
});
