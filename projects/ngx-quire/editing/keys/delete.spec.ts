import { deleteAt, deleteSelection } from './delete';
import { BLOCK_ATOM, examples } from './keys.spec-helper';

const backspace = (target) => deleteAt(target, 'backward');
const forward = (target) => deleteAt(target, 'forward');

// prettier-ignore
describe('deleting a selection', () => {
  describe('of text', () => examples(deleteSelection, [
    ['<p>a[b]c</p>', '<p>a|c</p>'],
    ['<p>a <b>[b]</b> c</p>', '<p>a | c</p>'],
    ['<p>a{b[c}d]e</p>', '<p>a|e</p>'],
    ['<p>a<span class="k">b[c</span><span class="l">d]</span>e</p>', '<p>a<span class="k">b|</span>e</p>'],
    ['<p>x</p><p><b>[a]</b></p>', '<p>x</p><p><strong>|</strong></p>'],
    ['<p>x</p><p><a href="/x">[a]</a></p>', '<p>x</p><p>|</p>'],
  ]));

  describe('across blocks', () => examples(deleteSelection, [
    ['<h1>a[b</h1><hr><p>c]d</p>', '<h1>a|d</h1>'],
    ['<h1>[a</h1><p>]b</p>', '<p>|b</p>'],
    ['<p>x</p><h1>[a</h1><p>b]</p>', '<p>x</p><h1>|</h1>'],
    ['<h1>[a</h1><ul><li>b]</li></ul>', '<p>|</p>'],
    ['<p>a[</p><blockquote><p>b]c</p><p>d</p></blockquote>', '<p>a|c</p><blockquote><p>d</p></blockquote>'],
    ['<ul><li>a[</li><li>b<ul><li>c]d</li><li>e</li></ul></li></ul>', '<ul><li>a|d<ul><li>e</li></ul></li></ul>'],
    ['<p>a[</p><ul><li>b]<ul><li>c</li></ul></li><li>d</li></ul>', '<p>a|</p><ul><li>c</li><li>d</li></ul>'],
    ['<p>a</p>[<hr>]<p>b</p>', '<p>a</p><p>|b</p>'],
  ]));

  describe('with tables', () => examples(deleteSelection, [
    ['T(a[b,c;d]e,f)', 'T(a|,<br>;e,f)'],
    ['<p>a[b</p>T(c,d]e)', '<p>a|</p>T(<br>,e)'],
    ['T(a,b[c)<p>d]e</p>', 'T(a,b|)<p>e</p>'],
    ['<p>a[b</p>T(c)<p>d]e</p>', '<p>a|e</p>'],
    ['T([a,b)<p>c]d</p>', '<p>|d</p>'],
    ['<p>a[b</p>T(c,d])', '<p>a|</p>'],
    ['T([a,b])', '<p>|</p>'],
    ['T([a])', 'T(|)'],
    ['<table><tbody><tr><td data-selected>a</td><td>b</td></tr></tbody></table>', '<table><tbody><tr><td data-selected><br></td><td>b</td></tr></tbody></table>'],
  ]));
});

// prettier-ignore
describe('Backspace', () => {
  describe('in a line', () => examples(backspace, [
    ['<p>a b|</p>', '<p>a |</p>'],
    ['<p>a👩‍👩‍👧|</p>', '<p>a|</p>'],
    ['<p>🇩🇪🇫🇷|</p>', '<p>🇩🇪|</p>'],
    ['<p>e\u0301|</p>', '<p>e|</p>'],
    ['<p>a𝒳|</p>', '<p>a|</p>'],
    ['<p>a\ufeff|b</p>', '<p>|b</p>'],
    ['<p>a{b}|c</p>', '<p>a|c</p>'],
    ['<p><img src="a">|</p>', '<p>|</p>'],
    ['<p>a<br>|<br></p>', '<p>a|</p>'],
    ['<p>a<br>b|</p>', '<p>a<br>|</p>'],
    ['<p><b>a</b>|</p>', '<p><strong>|</strong></p>'],
    ['<p>a<span class="k">b</span>|c</p>', '<p>a|c</p>'],
  ]));

  describe("at a line's start", () => examples(backspace, [
    ['<p>|a</p>', '<p>|a</p>'],
    ['<h1>|<br></h1>', '<p>|</p>'],
    ['<h1>a</h1><p>|b</p>', '<h1>a|b</h1>'],
    ['<p>a_</p><p>|b</p>', '<p>a |b</p>'],
    ['<p><br></p><h1>|a</h1>', '<h1>|a</h1>'],
    ['<p>a</p><p style="margin-left: 80px;">|b</p>', '<p>a</p><p style="margin-left: 40px;">|b</p>'],
    ['<ul><li>a</li><li>|b</li></ul>', '<ul><li>a</li></ul><p>|b</p>'],
    ['<ol><li>a</li></ol><p>|b</p><ol start="2"><li>c</li></ol>', '<ol><li>a|b</li><li>c</li></ol>'],
    ['<blockquote><p>|a</p><p>b</p></blockquote>', '<p>|a</p><blockquote><p>b</p></blockquote>'],
    ['<blockquote><p>a</p><p>|b</p></blockquote>', '<blockquote><p>a|b</p></blockquote>'],
    ['<p>a</p><pre>|b  c\nd</pre>', '<p>a|b_ c</p><pre>d</pre>'],
    ['<pre>a</pre><p>|b</p>', '<pre>a|b</pre>'],
    ['<p>a</p><hr><p>|b</p>', '<p>a</p><p>|b</p>'],
    [`${BLOCK_ATOM}<p>|b</p>`, '<p>|b</p>'],
    [`<p>a</p>${BLOCK_ATOM}|`, '<p>a|</p>'],
    ['T(<p>a</p><p>|b</p>)', 'T(a|b)'],
    ['T(a,|b)', 'T(a,|b)'],
    ['T(a)<p>|b</p>', 'T(a)<p>|b</p>'],
    ['T(a)<p>|<br></p>', 'T(a|)'],
    ['<figure><img src="a"><figcaption>|b</figcaption></figure>', '<figure><img src="a"><figcaption>|b</figcaption></figure>'],
  ]));
});

// prettier-ignore
describe('Delete', () => examples(forward, [
  ['<p>|a b</p>', '<p>| b</p>'],
  ['<p>|e\u0301b</p>', '<p>|b</p>'],
  ['<p>a|{b}c</p>', '<p>a|c</p>'],
  ['<p>a|<br>b</p>', '<p>a|b</p>'],
  ['<p>a|<br><br></p>', '<p>a|</p>'],
  ['<p>a|</p>', '<p>a|</p>'],
  ['<p>a|</p><p><br></p>', '<p>a|</p>'],
  ['<p>|<br></p><h1>a</h1>', '<h1>|a</h1>'],
  ['<ul><li>a|</li><li>b<ul><li>c</li></ul></li></ul>', '<ul><li>a|b<ul><li>c</li></ul></li></ul>'],
  ['<ul><li>a|<ul><li>b</li><li>c</li></ul></li></ul>', '<ul><li>a|b<ul><li>c</li></ul></li></ul>'],
  ['<ul><li>a</li></ul><p>|<br></p><ul><li>b</li></ul>', '<ul><li>a</li><li>|b</li></ul>'],
  [`<p>a|</p>${BLOCK_ATOM}`, '<p>a|</p>'],
  ['<p>a|</p>T(b)', '<p>a|</p>T(b)'],
  ['<p>|<br></p>T(b)', 'T(|b)'],
  ['T(a|,b)', 'T(a|,b)'],
]));
