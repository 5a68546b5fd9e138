import { BLOCK_ATOM, examples } from './keys.spec-helper';
import { typeText } from './type-text';

// prettier-ignore
describe('typing a letter', () => examples((target) => typeText(target, 'x'), [
  ['<p>a [<b>b] c</b></p>', '<p>a <strong>x| c</strong></p>'],
  ['<p><b>a[</b>b]</p>', '<p><strong>a</strong>x|</p>'],
  ['<h1>[a]</h1>', '<h1>x|</h1>'],
  ['<h1><i>[a</i></h1><p>b]</p>', '<p><em>x|</em></p>'],
  ['<h1>[a</h1><p>b]c</p>', '<h1>x|c</h1>'],
  ['<h1>[a</h1><p>]b</p>', '<h1>x|</h1><p>b</p>'],
  ['<p><a href="/x">[a]b</a></p>', '<p><a href="/x">x|b</a></p>'],
  ['<p><a href="/x">[a]</a>b</p>', '<p>x|b</p>'],
  ['<p><a href="/x">a|</a></p>', '<p><a href="/x">a</a>x|</p>'],
  ['<p>{a}|{b}</p>', '<p>{a}x|{b}</p>'],
  ['<p>a__|</p>', '<p>a_ x|</p>'],
  ['T(a)|T(b)', 'T(a)<p>x|</p>T(b)'],
  [`[${BLOCK_ATOM}]<p>a</p>`, '<p>x|</p><p>a</p>'],
  ['|', '<p>x|</p>'],
]));

// prettier-ignore
describe('typing a space', () => examples((target) => typeText(target, ' '), [
  ['<p>a[b]c</p>', '<p>a |c</p>'],
  ['<p>a [b]</p>', '<p>a__|</p>'],
  ['<pre>a [b]</pre>', '<pre>a  |</pre>'],
]));
