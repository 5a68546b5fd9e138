import fc from 'fast-check';
import {
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵoffsetsOf as offsetsOf,
  ɵrangeOf as rangeOf,
  ɵserialize as serialize,
} from 'ngx-quire/document';
import { run, targetOf } from '../marked.spec-helper';
import { clearBlocks, clearText } from './clear';
import { wordAtCaret } from './line-text';
import { hasTextFormat } from './read';
import { setTextFormat } from './set';

const set = (name, value) => (target) => setTextFormat(target, name, value);
const clear = (target) => {
  const range = clearBlocks(target);
  return clearText(Array.isArray(range) ? target : { ...target, range });
};
const MENTION = '<span class="m" contenteditable="false" style="color: red;"><em>@x</em></span>';
const cells = (html) => `<table><tbody><tr>${html}</tr></tbody></table>`;

// prettier-ignore
const EXAMPLES = [
  ['bold', '', '<p>a[b</p><h2>c]d</h2>', '<p>a<strong>[b</strong></p><h2><strong>c]</strong>d</h2>'],
  ['bold', '', '<p>[<strong>a</strong>b]</p>', '<p><strong>[ab]</strong></p>'],
  ['bold', '', '<p><b style="font-weight: normal">a[b]</b></p>', '<p><b style="font-weight: normal;">a</b><strong>[b]</strong></p>'],
  ['bold', '', `<p>[a${MENTION}]</p>`, `<p><strong>[a${MENTION}]</strong></p>`],
  ['bold', null, '<p><b class="k">a[b]</b></p>', '<p><b class="k">a</b><span class="k">[b]</span></p>'],
  ['bold', null, '<p><b><i class="icon"></i>[a]</b></p>', '<p><i class="icon"></i>[a]</p>'],
  ['bold', null, '<p style="font-weight: 600; text-align: right">a[b]</p>', '<p style="text-align: right;"><strong>a</strong>[b]</p>'],
  ['bold', null, '<b><p>a</p><p>[b]</p></b>', '<p style="font-weight: bold;">a</p><p>[b]</p>'],
  ['bold', null, '<ul style="font-weight: bold"><li>[a]</li><li>b</li></ul>', '<ul><li>[a]</li><li style="font-weight: bold;"><strong>b</strong></li></ul>'],
  ['bold', '', '<ul><li><strong>a</strong>[b]</li></ul>', '<ul><li style="font-weight: bold;"><strong>a[b]</strong></li></ul>'],
  ['bold', '', '<ul><li>[a]<ul><li>b</li></ul></li></ul>', '<ul><li><strong>[a]</strong><ul><li>b</li></ul></li></ul>'],
  ['bold', '', cells('<td data-selected>a</td><td>b</td>'), cells('<td data-selected><strong>a</strong></td><td>b</td>')],
  ['underline', null, '<p><span style="text-decoration: underline line-through">[a]</span></p>', '<p><span style="text-decoration: line-through;">[a]</span></p>'],
  ['subscript', '', '<p><sup>a[b]</sup></p>', '<p><sup>a</sup><sub>[b]</sub></p>'],
  ['color', 'red', '<p>[a<a href="/x">b]</a></p>', '<p><span style="color: red;">[a</span><a href="/x"><span style="color: red;">b]</span></a></p>'],
  ['color', 'blue', '<ul><li style="color: red">a[b]</li></ul>', '<ul><li><span style="color: red;">a</span><span style="color: blue;">[b]</span></li></ul>'],
  ['color', null, '<p><font color="red" face="Arial">[a]</font></p>', '<p><font face="Arial">[a]</font></p>'],
  ['fontSize', '2em', '<ul><li>[a]</li></ul>', '<ul><li><span style="font-size: 2em;">[a]</span></li></ul>'],
  ['backgroundColor', null, cells('<td style="background-color: red"><mark>[a]</mark></td>'), cells('<td style="background-color: red;">[a]</td>')],
  ['link', '/y', '<p><span style="color: red">a[b</span>c]</p>', '<p><span style="color: red;">a</span><a href="/y"><span style="color: red;">[b</span>c]</a></p>'],
  ['link', '/y', '<p><span style="color: red">a[b]c</span></p>', '<p><span style="color: red;">a<a href="/y">[b]</a>c</span></p>'],
  ['link', '/y', '<p><a href="/x" title="t">[a]</a></p>', '<p><a href="/y" title="t">[a]</a></p>'],
  ['link', '/y', '<p>[a<a href="/x" id="k">b]</a></p>', '<p><a href="/y">[a</a><a id="k"></a><a href="/y">b]</a></p>'],
  ['link', null, '<p><a href="/x">a[b]c</a></p>', '<p><a href="/x">a</a>[b]<a href="/x">c</a></p>'],
];
it.each(EXAMPLES)('sets %s to %j in %s', (name, value, before, after) => {
  expect(run(set(name, value), before)).toBe(after);
});

it.each([
  ['bold', '<span style="font-weight: 700">', '</span>'],
  ['bold', '<span style="font-weight:bolder">', '</span>'],
  ['bold', '<font style="font-weight: 600">', '</font>'],
  ['italic', '<span style="font-style: oblique">', '</span>'],
  ['strike', '<strike>', '</strike>'],
  ['superscript', '<span style="vertical-align: super">', '</span>'],
  ['fontSize', '<font size="+2">', '</font>'],
  ['backgroundColor', '<span style="background-color: yellow">', '</span>'],
])('reads and removes %s as %s', (name, open, close) => {
  const html = `<p>${open}[a]${close}</p>`;
  expect(hasTextFormat(targetOf(html), name)).toBe(true);
  expect(run(set(name, null), html)).toBe('<p>[a]</p>');
});

it.each([
  ['<p><b>a</b>|b</p>', true],
  ['<p>a<b>|b</b></p>', false],
  ['<p>|<b>a</b></p>', true],
  ['<p><b>[a</b>b]</p>', false],
  ['<p>a[</p><p><b>b</b></p><p>]c</p>', true],
  ['<p><b><span style="font-weight: 400">a|</span></b></p>', false],
])('reads bold in %s as %s', (html, isOn) => {
  expect(hasTextFormat(targetOf(html), 'bold')).toBe(isOn);
});

it.each([
  [`<p><b>[a${MENTION}]</b></p>`, `<p>[a${MENTION}]</p>`],
  ['<p style="color: red">a[b]</p>', '<p><span style="color: red;">a</span>[b]</p>'],
  ['<h2 class="k"><a href="/x"><u>[a]</u></a></h2>', '<h2><a href="/x">[a]</a></h2>'],
  [
    cells('<td style="font-style: italic; width: 9px">[a]</td>'),
    cells('<td style="width: 9px;">[a]</td>'),
  ],
])('clears %s', (before, after) => {
  expect(run(clear, before)).toBe(after);
});

it.each([
  ['<p>a t<b>w|o</b> b</p>', 'two'],
  ['<p>one| two</p>', undefined],
  ['<p>one |two</p>', undefined],
  [`<p>${MENTION} tw|o</p>`, 'two'],
])('finds the word in %s', (html, word) => {
  expect(wordAtCaret(targetOf(html))?.toString()).toBe(word);
});

it('gives one well-formed value however the DOM is split, and reads back what it set', () => {
  const start =
    '<p>a<strong>bc<em>de</em></strong><a href="/x">fg</a><br><span style="color: red;">hi</span></p><p><br></p>' +
    '<ul><li>jk<ul><li>lm</li></ul></li></ul><p style="font-weight: 700;">no<sub>pq</sub></p>' +
    cells('<td>rs</td><td><p>tu</p></td>');
  const formats = [
    ...['bold', 'italic', 'underline', 'code', 'superscript'].map((name) => [name, '']),
    ['color', 'blue'],
    ['fontSize', '9px'],
    ['link', '/y'],
  ];
  const step = fc.tuple(fc.nat(30), fc.nat(12), fc.constantFrom(...formats), fc.boolean());
  const load = (html) => Object.assign(document.createElement('div'), { innerHTML: html });
  const apply = (root, [from, length, [name, value], isOn]) => {
    const range = rangeOf(root, { start: from, end: from + length + 1 }, NO_ARTEFACTS);
    const target = { root, range, cells: [], artefacts: NO_ARTEFACTS };
    const [text, positions] = [range.toString(), offsetsOf(root, range, NO_ARTEFACTS)];
    const result = setTextFormat(target, name, isOn ? value : null) as Range;
    if (!text) return serialize(root);
    expect(offsetsOf(root, result, NO_ARTEFACTS)).toEqual(positions);
    expect(hasTextFormat({ ...target, range: result }, name, value || undefined)).toBe(isOn);
    return serialize(root);
  };
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 4 }), (steps) => {
      const root = load(start);
      for (const each of steps) {
        const reloaded = load(serialize(root));
        const value = apply(root, each);
        expect(apply(reloaded, each)).toBe(value);
        expect(serialize(load(value))).toBe(value);
        expect(root.textContent).toBe('abcdefghijklmnopqrstu');
      }
    }),
    { seed: 16, numRuns: 150 },
  );
});
