import { BLOCK_ATOM, examples } from './keys.spec-helper';
import { insertLineBreak, splitBlock } from './split';

// prettier-ignore
describe('Enter', () => {
  describe('in a paragraph or heading', () => examples(splitBlock, [
    ['<p>a|b</p>', '<p>a</p><p>|b</p>'],
    ['<p>a |b</p>', '<p>a_</p><p>|b</p>'],
    ['<p>|<br></p>', '<p><br></p><p>|</p>'],
    ['<p>a<br>|b</p>', '<p>a<br><br></p><p>|b</p>'],
    ['<p>a|<br>b</p>', '<p>a</p><p>|<br>b</p>'],
    ['a|b', '<p>a</p><p>|b</p>'],
    ['<p id="x" class="c">a|b</p>', '<p class="c" id="x">a</p><p class="c">|b</p>'],
    ['<h1 id="x">|a</h1>', '<h1><br></h1><h1 id="x">|a</h1>'],
    ['<h1>a|b</h1>', '<h1>a</h1><h1>|b</h1>'],
    ['<h1 class="t" dir="rtl">a|</h1>', '<h1 class="t" dir="rtl">a</h1><p dir="rtl">|</p>'],
    ['<p>a[b</p><p>c]d</p>', '<p>a</p><p>|d</p>'],
  ]));

  describe('in formats', () => examples(splitBlock, [
    ['<p><b>a</b>|</p>', '<p><strong>a</strong></p><p><strong>|</strong></p>'],
    ['<p><b>a|</b>c</p>', '<p><strong>a</strong></p><p>|c</p>'],
    ['<p><a href="/x"><i>a|</i></a></p>', '<p><a href="/x"><em>a</em></a></p><p><em>|</em></p>'],
    ['<p><a href="/x">a|b</a></p>', '<p><a href="/x">a</a></p><p><a href="/x">|b</a></p>'],
    ['<p>a<span class="k">b|</span>c</p>', '<p>a<span class="k">b</span></p><p>|c</p>'],
    ['<p>{a|b}c</p>', '<p>{ab}</p><p>|c</p>'],
  ]));

  describe('in a list', () => examples(splitBlock, [
    ['<ul><li>a|b</li></ul>', '<ul><li>a</li><li>|b</li></ul>'],
    ['<ul><li><p>a|</p></li></ul>', '<ul><li><p>a</p></li><li><p>|</p></li></ul>'],
    ['<ul><li>a|<ul><li>b</li></ul></li></ul>', '<ul><li>a</li><li>|<ul><li>b</li></ul></li></ul>'],
    ['<ul><li>a</li><li>|<br></li></ul>', '<ul><li>a</li></ul><p>|</p>'],
    ['<ul><li>a<ul><li>|<br></li></ul></li></ul>', '<ul><li>a</li><li>|</li></ul>'],
    ['<ul><li><p>a</p><p>|<br></p></li></ul>', '<ul><li><p>a</p></li><li><p>|</p></li></ul>'],
    ['<ol><li id="x" value="5">a|</li></ol>', '<ol><li id="x" value="5">a</li><li>|</li></ol>'],
    ['<ol><li>a|</li><li value="2">b</li><li value="3">c</li><li value="9">d</li></ol>', '<ol><li>a</li><li>|</li><li value="3">b</li><li value="4">c</li><li value="9">d</li></ol>'],
    ['<ol><li>a|</li></ol><p>b</p><ol start="2"><li>c</li></ol>', '<ol><li>a</li><li>|</li></ol><p>b</p><ol start="3"><li>c</li></ol>'],
    ['<ol><li>a</li><li>|<br></li></ol><hr><ol start="3"><li>c</li></ol>', '<ol><li>a</li></ol><p>|</p><hr><ol start="2"><li>c</li></ol>'],
    ['<ol><li id="x" value="5">|a</li></ol>', '<ol><li value="5"><br></li><li id="x">|a</li></ol>'],
  ]));

  describe('in other blocks', () => examples(splitBlock, [
    ['<blockquote>a|</blockquote>', '<blockquote><p>a</p><p>|</p></blockquote>'],
    ['<blockquote><p>a</p><p>|<br></p><p>b</p></blockquote>', '<blockquote><p>a</p></blockquote><p>|</p><blockquote><p>b</p></blockquote>'],
    ['<pre>a|b</pre>', '<pre>a\n|b</pre>'],
    ['<pre>a\n|\n</pre>', '<pre>a\n\n|</pre>'],
    ['<pre>a\n\n|\n</pre>', '<pre>a</pre><p>|</p>'],
    ['T(a|b)', 'T(<p>a</p><p>|b</p>)'],
    ['T(|<br>)', 'T(<p><br></p><p>|</p>)'],
    ['<figure><img src="a"><figcaption>a|b</figcaption></figure>', '<figure><img src="a"><figcaption>a<br>|b</figcaption></figure>'],
    ['<figure><img src="a"><figcaption>a|</figcaption></figure>', '<figure><img src="a"><figcaption>a</figcaption></figure><p>|</p>'],
    ['<div>a|b</div>', '<div>a</div><div>|b</div>'],
    ['<div class="c">a|</div>', '<div class="c"><p>a</p><p>|</p></div>'],
    ['<div class="c"><p>a</p><p>|<br></p></div>', '<div class="c"><p>a</p></div><p>|</p>'],
    ['<div class="c">|<br></div>', '<div class="c"><p><br></p></div><p>|</p>'],
    ['<dl><dt>a|</dt></dl>', '<dl><dt>a</dt><dd>|</dd></dl>'],
    ['<dl><dt>a</dt><dd>|<br></dd></dl>', '<dl><dt>a</dt></dl><p>|</p>'],
    [`${BLOCK_ATOM}|`, `${BLOCK_ATOM}<p>|</p>`],
  ]));

  describe('in a quote that holds on', () => examples((target) => splitBlock(target, { leaveQuote: false }), [
    ['<blockquote><p>|<br></p></blockquote>', '<blockquote><p><br></p><p>|</p></blockquote>'],
  ]));
});

// prettier-ignore
describe('Shift+Enter', () => examples(insertLineBreak, [
  ['<p>a|b</p>', '<p>a<br>|b</p>'],
  ['<p>a |b</p>', '<p>a_<br>|b</p>'],
  ['<p>|<br></p>', '<p><br>|</p>'],
  ['<p><b>a|</b></p>', '<p><strong>a<br>|</strong></p>'],
  ['<p><a href="/x">a|</a></p>', '<p><a href="/x">a</a><br>|</p>'],
  ['<ul><li>a[b]<ul><li>c</li></ul></li></ul>', '<ul><li>a<br>|<ul><li>c</li></ul></li></ul>'],
]));
