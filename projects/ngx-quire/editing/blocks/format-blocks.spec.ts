import fc from 'fast-check';
import {
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵoffsetsOf as offsetsOf,
  ɵrangeOf as rangeOf,
  ɵserialize as serialize,
} from 'ngx-quire/document';
import { run, targetOf } from '../marked.spec-helper';
import { formatBlocks, hasBlockFormat } from './format-blocks';
import { canIndentItem } from './indent';

const table = (...cells) => `<table><tbody><tr>${cells.join('')}</tr></tbody></table>`;
const CENTRED = 'style="text-align: center;"';

// prettier-ignore
const EXAMPLES = {
  bulletList: [
    ['<p>[a</p><h2>b</h2><p>]c</p>', '<ul><li>[a</li><li><h2>b</h2></li></ul><p>]c</p>'],
    ['<p>|<br></p>', '<ul><li>|</li></ul>'],
    ['<ul><li>a|<ul><li>b</li></ul></li></ul>', '<p>a|</p><ul><li>b</li></ul>'],
    ['<p>a|</p><ul><li>b</li></ul>', '<ul><li>a|</li><li>b</li></ul>'],
    ['<ul><li>a<ul><li>b|</li><li>c</li></ul></li><li>d</li></ul>', '<ul><li>a</li></ul><p>b|</p><ul><li>c</li><li>d</li></ul>'],
    ['<ul><li>a</li></ul><ul><li>b</li></ul><p>c|</p>', '<ul><li>a</li></ul><ul><li>b</li><li>c|</li></ul>'],
    ['<ul><li>[a</li></ul><p>b]</p>', '<ul><li>[a</li><li>b]</li></ul>'],
    ['<ol start="3" type="a"><li>a|</li><li value="7">b</li></ol>', '<ul><li>a|</li><li>b</li></ul>'],
    ['<ol><li>a</li><li>[b]</li><li>c</li></ol>', '<ol><li>a</li></ol><ul><li>[b]</li></ul><ol start="2"><li>c</li></ol>'],
    ['<ol><li>[a</li><ol><li>b]</li></ol></ol>', '<ul><li>[a<ul><li>b]</li></ul></li></ul>'],
    ['<p class="x" dir="rtl" id="i">a|</p>', '<ul dir="rtl"><li class="x" id="i">a|</li></ul>'],
    ['<p dir="rtl">[a</p><p>b]</p>', '<ul dir="rtl"><li>[a</li></ul><ul><li>b]</li></ul>'],
    ['<div class="box">a|</div>', '<div class="box"><ul><li>a|</li></ul></div>'],
    [table('<td>a|</td>'), table('<td><ul><li>a|</li></ul></td>')],
    [table('<td><ul><li>a|</li></ul></td>'), table('<td>a|</td>')],
    [table('<td data-selected>a</td>', '<td>b</td>'), table('<td data-selected><ul><li>a</li></ul></td>', '<td>b</td>')],
    ['<p>[a</p><hr><div contenteditable="false">x</div><p>b]</p>', '<ul><li>[a</li></ul><hr><div contenteditable="false">x</div><ul><li>b]</li></ul>'],
  ],
  numberedList: [
    ['<ol id="l"><li>a</li></ol><p>b|</p><ol start="2"><li>c</li></ol>', '<ol id="l"><li>a</li><li>b|</li><li>c</li></ol>'],
    ['<ol><li>a</li></ol><p>b|</p><ol start="9"><li>c</li></ol>', '<ol><li>a</li><li>b|</li></ol><ol start="9"><li>c</li></ol>'],
    ['<ol><li>a</li><li>[b</li><li>c]</li><li>d</li></ol>', '<ol><li>a</li></ol><p>[b</p><p>c]</p><ol start="2"><li>d</li></ol>'],
    ['<ul><li>a<ul><li>b|</li></ul></li></ul>', '<ul><li>a<ol><li>b|</li></ol></li></ul>'],
  ],
  quote: [
    ['<p>[a</p><hr><p>b]</p>', '<blockquote><p>[a</p><hr><p>b]</p></blockquote>'],
    ['<blockquote>a|</blockquote>', '<p>a|</p>'],
    ['<blockquote><blockquote><p>a</p><p>b|</p></blockquote></blockquote>', '<blockquote><blockquote><p>a</p></blockquote></blockquote><p>b|</p>'],
    ['<blockquote class="q"><p>a</p></blockquote><p>b|</p><blockquote class="q"><p>c</p></blockquote>', '<blockquote class="q"><p>a</p><p>b|</p><p>c</p></blockquote>'],
    ['<p>[a</p><blockquote cite="/c">b]</blockquote>', '<blockquote cite="/c"><p>[a</p><p>b]</p></blockquote>'],
    ['<ol><li>a</li><li>b|</li><li>c</li></ol>', '<ol><li>a</li></ol><blockquote><ol start="2"><li>b|</li></ol></blockquote><ol start="3"><li>c</li></ol>'],
    ['<ol><li>a</li></ol><blockquote><ol start="2"><li>b|</li></ol></blockquote><ol start="3"><li>c</li></ol>', '<ol><li>a</li><li>b|</li><li>c</li></ol>'],
    [`<p>[a</p>${table('<td>b]</td>', '<td>c</td>')}`, `<blockquote><p>[a</p>${table('<td>b]</td>', '<td>c</td>')}</blockquote>`],
    [table('<td>[a</td>', '<td>b]</td>'), table('<td><blockquote><p>[a</p></blockquote></td>', '<td><blockquote><p>b]</p></blockquote></td>')],
    [`<blockquote>${table('<td>a|</td>', '<td>b</td>')}</blockquote>`, table('<td>a|</td>', '<td>b</td>')],
  ],
  indent: [
    ['<p>a|</p>', '<p style="margin-left: 40px;">a|</p>'],
    ['<p style="margin-left: 72pt;">a|</p>', '<p style="margin-left: 136px;">a|</p>'],
    ['<div dir="rtl"><p>a|</p></div>', '<div dir="rtl"><p style="margin-right: 40px;">a|</p></div>'],
    ['<ol><li>a</li><li value="5">b|<ul><li>c</li></ul></li></ol>', '<ol><li>a<ol><li>b|<ul><li>c</li></ul></li></ol></li></ol>'],
    ['<ul><li>a</li><ol><li>b</li></ol><li>c|</li></ul>', '<ul><li>a<ol><li>b</li><li>c|</li></ol></li></ul>'],
    ['<ul><li>[a</li><li>b]</li></ul>', '<ul><li>[a</li><li>b]</li></ul>'],
    [table('<td>a|</td>'), table('<td><p style="margin-left: 40px;">a|</p></td>')],
  ],
  outdent: [
    ['<p style="padding-left: 80px;">a|</p>', '<p style="padding-left: 40px;">a|</p>'],
    ['<ul><li>a<ul><li>[b</li><li>c]</li><li>d</li></ul></li></ul>', '<ul><li>a</li><li>[b</li><li>c]<ul><li>d</li></ul></li></ul>'],
    ['<ul><li>[a<ul><li>b]</li></ul></li></ul>', '<p>[a</p><ul><li>b]</li></ul>'],
    [table('<td><p style="margin-left: 40px;">a|</p></td>'), table('<td>a|</td>')],
  ],
  'align center': [
    ['<p align="right">a|</p>', `<p ${CENTRED}>a|</p>`],
    ['<ul><li>a|<ul><li>b</li></ul></li></ul>', `<ul><li><p ${CENTRED}>a|</p><ul><li>b</li></ul></li></ul>`],
    [table('<td>a|</td>'), table(`<td ${CENTRED}>a|</td>`)],
  ],
  align: [
    ['<p align="center">a|</p>', '<p>a|</p>'],
    ['<center>a|</center>', '<p>a|</p>'],
    ['<center><p>a|</p>b</center>', `<p>a|</p><p ${CENTRED}>b</p>`],
    [`<div ${CENTRED}><p>a</p><p>b|</p></div>`, `<div><p ${CENTRED}>a</p><p>b|</p></div>`],
    [`<ul><li><p ${CENTRED}>a|</p><ul><li>b</li></ul></li></ul>`, '<ul><li>a|<ul><li>b</li></ul></li></ul>'],
  ],
  'block pre': [
    ['<p>[a</p><p><br></p><h2 id="h">&nbsp; b]</h2>', '<pre>[a\n\n<a id="h"></a>  b]</pre>'],
    ['<pre>[a\n</pre><p>b]</p><p>c</p>', '<pre>[a\nb]</pre><p>c</p>'],
    ['<ul><li>[a</li><li>b]</li></ul>', '<ul><li><pre>[a</pre></li><li><pre>b]</pre></li></ul>'],
  ],
  'block p': [
    ['<pre class="language-js" id="c"><code>[a\n\n  <em>b\nc]</em>\n</code></pre>', '<p id="c">[a</p><p><br></p><p>&nbsp; <em>b</em></p><p><em>c]</em></p>'],
    ['<ul><li><h2>a|</h2></li></ul>', '<ul><li>a|</li></ul>'],
    [table('<td>[a</td>', '<td><p>b]</p></td>'), table('<td>[a</td>', '<td><p>b]</p></td>')],
  ],
  'block h2': [
    ['<ul><li>a|<ul><li>b</li></ul></li></ul>', '<ul><li><h2>a|</h2><ul><li>b</li></ul></li></ul>'],
    ['<blockquote>a|</blockquote>', '<blockquote><h2>a|</h2></blockquote>'],
    ['<p id="i">[a</p><p>]b</p>', '<h2 id="i">[a</h2><p>]b</p>'],
  ],
  'block address': [['<p>a|</p>', '<address>a|</address>']],
};

describe.each(Object.entries(EXAMPLES))('%s', (format, examples) => {
  const [name, value] = format.split(' ');
  it.each(examples)('%j', (html, expected) =>
    expect(run((target) => formatBlocks(target, name, value), html)).toBe(expected),
  );
});

it('refuses a tag that no paragraph can have', () => {
  for (const tag of ['script', 'td', 'a b'])
    expect(() => formatBlocks(targetOf('<p>|a</p>'), 'block', tag)).toThrow(`"${tag}" cannot be`);
});

it('indents by the step that it is given', () => {
  const indent = (target) =>
    formatBlocks(target, 'indent', null, { size: '2em', property: 'padding' });
  expect(run(indent, '<p>a|</p>')).toBe('<p style="padding-left: 2em;">a|</p>');
});

it.each([
  ['<ul><li>a|</li></ul>', false, false],
  ['<ul><li>a</li><li>b|</li></ul>', true, false],
  ['<ul><li>a</li><ul><li>b|</li></ul></ul>', false, true],
  [`<ul><li>a</li><li>${table('<td>b|</td>')}</li></ul>`, false, false],
])('tells where the item of %s can go', (html, ...expected) =>
  expect(['indent', 'outdent'].map((way) => canIndentItem(targetOf(html), way))).toEqual(expected),
);

describe('on any range', () => {
  const blocks = fc.constantFrom(
    '<p>a<em>b</em></p>',
    '<p><br></p>',
    '<h2 align="right">c<br>d</h2>',
    '<pre>e\n f</pre>',
    '<hr>',
    '<div contenteditable="false"><p>x</p></div>',
    '<center>g<p>h</p></center>',
    '<ul><li>i<ol><li>j</li><li><br></li></ol></li><li><h3>k</h3></li></ul>',
    '<ol start="4"><li>l</li><ol><li>m</li></ol><li>n<ul><li>o</li></ul>p</li></ol>',
    '<blockquote>q<blockquote><p>r</p></blockquote><ul><li>s</li><li>t</li></ul></blockquote>',
    '<figure><img src="a.png"><figcaption>u</figcaption></figure>',
    `<ul><li>v${table('<td>w</td>')}</li></ul>`,
    table('<td>y</td>', '<td><br></td>', '<td><ul><li>z</li></ul></td>'),
  );
  const formats = fc.constantFrom(...Object.keys(EXAMPLES).map((format) => format.split(' ')));
  const letters = (root) => root.textContent.replace(/\s/g, '');

  it('keeps the text and the selection, leaves sound HTML, and does what the button showed', () => {
    const steps = fc.array(fc.tuple(formats, fc.nat(20), fc.nat(12)), {
      minLength: 1,
      maxLength: 3,
    });
    const property = fc.property(
      fc.array(blocks, { minLength: 1, maxLength: 3 }),
      steps,
      (parts, edits) => {
        const target = targetOf(
          parts.map((part, index) => part.replace('>', ` id="b${index}">`)).join(''),
        );
        const { root } = target;
        const text = letters(root);
        for (const [[name, value], start, length] of edits) {
          target.range = rangeOf(root, { start, end: start + length }, NO_ARTEFACTS);
          const positions = offsetsOf(root, target.range, NO_ARTEFACTS);
          const wasOn = hasBlockFormat(target, name);
          const reloaded = targetOf(root.innerHTML);
          reloaded.range = rangeOf(reloaded.root, positions, NO_ARTEFACTS);
          formatBlocks(reloaded, name, value);
          const range = formatBlocks(target, name, value);
          if (!range) continue;

          const html = serialize(root);
          expect(letters(root)).toBe(text);
          expect(offsetsOf(root, range, NO_ARTEFACTS)).toEqual(positions);
          expect(serialize(targetOf(html).root)).toBe(html);
          expect(serialize(reloaded.root)).toBe(html);
          expect(
            root.querySelector(
              ':is(ul, ol, blockquote, p, li):empty, :not(ul, ol) > li, :is(ul, ol) > :not(li, ul, ol), :is(tr, tbody) > :not(tr, td)',
            ),
          ).toBeNull();
          const ids = [...root.querySelectorAll('[id]')].map(({ id }) => id);
          expect(ids).toEqual([...new Set(ids)]);
          const isOn = hasBlockFormat({ ...target, range }, name, value);
          if (/List|quote/.test(name) && !root.querySelector('li table')) expect(isOn).toBe(!wasOn);
          if (/align|block/.test(name)) expect(isOn).toBe(value !== undefined);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: Number(process.env['RUNS'] ?? 150) });
  });
});
