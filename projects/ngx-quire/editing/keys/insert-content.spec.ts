import { run } from '../marked.spec-helper';
import { insertContent } from './insert-content';
import { BLOCK_ATOM, expand } from './keys.spec-helper';

const LINES = '<p>a</p><p>b</p>';

// prettier-ignore
it.each([
  ['<p>x[y]z</p>', '<p><b>a</b></p>', '<p>x<strong>a</strong>|z</p>'],
  ['<p>x|</p>', '<p>a<br></p>', '<p>xa<br>|</p>'],
  ['<p><a href="/x">[x]</a></p>', '<p>a</p>', '<p><a href="/x">a|</a></p>'],
  ['<p><a href="/x">x|y</a></p>', '<p><a href="/a">a</a></p>', '<p><a href="/x">x</a><a href="/a">a</a>|<a href="/x">y</a></p>'],
  ['<p>x|y</p>', LINES, '<p>xa</p><p>b|y</p>'],
  ['<p>|<br></p>', LINES, '<p>a</p><p>b|</p>'],
  ['<p>x|y</p>', '<h1>a</h1><ul><li>b</li></ul>', '<p>x</p><h1>a</h1><ul><li>b</li></ul><p>|y</p>'],
  ['<h1 id="h">x|y</h1>', '<h1 id="h">a</h1><p>b</p>', '<h1 id="h">xa</h1><p>b|y</p>'],
  ['<ul><li>x|</li></ul>', LINES, '<ul><li>xa</li><li>b|</li></ul>'],
  ['<ul><li>x|<ul><li>y</li></ul></li></ul>', LINES, '<ul><li>xa</li><li>b|<ul><li>y</li></ul></li></ul>'],
  ['T(x|)', LINES, 'T(<p>xa</p><p>b|</p>)'],
  ['<p>|<br></p>', 'T(a)', 'T(a)<p>|</p>'],
  ['<p>x|</p><p>y</p>', '<hr>', '<p>x</p><hr><p>|y</p>'],
  ['<h1>x|</h1>', BLOCK_ATOM, `<h1>x</h1>${BLOCK_ATOM}<p>|</p>`],
  ['<h1>|x</h1>', '<p>a</p><h1><br></h1>', '<p>a</p><h1>|x</h1>'],
  ['<ul><li>|x</li></ul>', '<p>a</p><ul><li><br></li></ul>', '<p>a</p><ul><li>|x</li></ul>'],
  ['<ul><li>|x</li></ul>', '<ul><li>a</li><li><br></li></ul>', '<ul><li>a</li><li>|x</li></ul>'],
  ['<ul><li>x</li></ul><p>|y</p>', '<ul><li>a</li></ul><p><br></p>', '<ul><li>x</li><li>a</li></ul><p>|y</p>'],
  ['<p>|<br></p>', '<ul><li>a</li><li><br></li></ul>', '<ul><li>a</li><li>|</li></ul>'],
])('into %s, %s gives %s', (before, inserted, after) => {
  const holder = document.createElement('template');
  holder.innerHTML = expand(inserted);
  const insert = (target) => insertContent(target, [...holder.content.children]);
  expect(run(insert, expand(before))).toBe(expand(after));
});
