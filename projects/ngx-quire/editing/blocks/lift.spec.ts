import { marked, targetOf } from '../marked.spec-helper';
import { liftFromQuote, liftItem } from './lift';

/** Keeps the caret as a marker among the inline nodes, which must survive. */
function lifted(html: string, selector: string, lift) {
  const { root, range } = targetOf(html);
  const marker = document.createComment('');
  range.insertNode(marker);
  lift(marker.parentElement.closest(selector), root);
  range.selectNode(marker);
  range.collapse(true);
  return marked(root, range);
}

describe('liftItem', () => {
  it.each([
    ['<ul><li>a|</li></ul>', '<p>a|</p>'],
    ['<ul><li>|</li></ul>', '<p>|</p>'],
    [
      '<ol><li>a</li><li>b|</li><li>c</li></ol>',
      '<ol><li>a</li></ol><p>b|</p><ol start="2"><li>c</li></ol>',
    ],
    [
      '<ol id="l" start="5"><li>|a</li><li>b</li></ol>',
      '<p>|a</p><ol id="l" start="5"><li>b</li></ol>',
    ],
    [
      '<ol id="l" type="a"><li value="4">a</li><li>b|</li><li>c</li></ol>',
      '<ol id="l" type="a"><li value="4">a</li></ol><p>b|</p><ol start="5" type="a"><li>c</li></ol>',
    ],
    ['<ul dir="rtl"><li class="x" id="i">a|</li></ul>', '<p class="x" dir="rtl" id="i">a|</p>'],
    ['<ul><li id="i"><h2>a|</h2>b</li></ul>', '<h2 id="i">a|</h2><p>b</p>'],
    ['<ul><li>a|<ul><li>b</li></ul></li><li>c</li></ul>', '<p>a|</p><ul><li>b</li><li>c</li></ul>'],
    [
      '<ol><li>z</li><li>a|<ol><li>b</li></ol></li><li>c</li></ol>',
      '<ol><li>z</li></ol><p>a|</p><ol start="2"><li>b</li><li>c</li></ol>',
    ],
    [
      '<ol><li>z</li><li>a|<ul><li>b</li></ul></li><li>c</li></ol>',
      '<ol><li>z</li></ol><p>a|</p><ul><li>b</li></ul><ol start="2"><li>c</li></ol>',
    ],
    ['<ul><li>a<ul><li>b|</li></ul></li></ul>', '<ul><li>a</li><li>b|</li></ul>'],
    [
      '<ul><li>a<ol><li>b</li><li>c|<ol><li>d</li></ol></li><li>e</li></ol>f</li></ul>',
      '<ul><li>a<ol><li>b</li></ol></li><li>c|<ol><li>d</li><li>e</li></ol>f</li></ul>',
    ],
    [
      '<ul><li>a</li><ul><li>b|</li><li>c</li></ul><li>d</li></ul>',
      '<ul><li>a</li><li>b|<ul><li>c</li></ul></li><li>d</li></ul>',
    ],
    ['<ul><ul><li>b|</li><li>c</li></ul></ul>', '<ul><li>b|<ul><li>c</li></ul></li></ul>'],
    ['<ul><li>a|</li><ul><li>b</li></ul></ul>', '<p>a|</p><ul><li>b</li></ul>'],
    [
      '<ul><li style="list-style-type: none"><ul><li>a|</li></ul></li></ul>',
      '<ul><li>a|</li></ul>',
    ],
  ])('%s', (html, expected) => expect(lifted(html, 'li', liftItem)).toBe(expected));
});

describe('liftFromQuote', () => {
  it.each([
    ['<blockquote><p>a|</p></blockquote>', '<p>a|</p>'],
    ['<blockquote>a|</blockquote>', '<p>a|</p>'],
    [
      '<blockquote id="q"><p>a</p><p>|<br></p><p>c</p></blockquote>',
      '<blockquote id="q"><p>a</p></blockquote><p>|</p><blockquote><p>c</p></blockquote>',
    ],
    [
      '<blockquote><blockquote><p>a|</p></blockquote></blockquote>',
      '<blockquote><p>a|</p></blockquote>',
    ],
    [
      '<blockquote><ol><li>a</li><li>b|</li></ol></blockquote>',
      '<blockquote><ol><li>a</li></ol></blockquote><ol start="2"><li>b|</li></ol>',
    ],
  ])('%s', (html, expected) =>
    expect(lifted(html, 'p, li, blockquote', liftFromQuote)).toBe(expected),
  );
});
