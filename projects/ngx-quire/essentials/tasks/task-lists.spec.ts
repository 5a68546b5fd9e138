import { provideContentRules } from 'ngx-quire/authoring';
import { mountMarked } from '../marked-field.spec-helper';
import { provideTaskLists } from './task-lists';

/** `<o>` is an open task, and `<x>` one that is done. */
const spelt = (html) =>
  html
    .replaceAll('<o>', '<li data-checked="false">')
    .replaceAll('<x>', '<li data-checked="true">')
    .replace(/<\/[ox]>/g, '</li>');

// prettier-ignore
it.each([
  ['<p>‸a</p>', ['[] b'], '<ul><o>ba</o></ul>'],
  ['<p>‸<br></p>', ['[X] a'], '<ul><x>a</x></ul>'],
  ['<p>a‸</p>', [' [] b'], '<p>a [] b</p>'],
  ['<h2>‸a</h2>', ['[] '], '<h2>[] a</h2>'],
  ['<pre>‸a</pre>', ['[] '], '<pre>[] a</pre>'],
  ['<ul><o>‸a</o></ul>', ['[] '], '<ul><o>[] a</o></ul>'],
  ['<ul><li>a</li><li>‸b</li></ul>', ['[ ] '], '<ul><li>a</li><o>b</o></ul>'],
  ['<ul><li>‸<br><ul><li>b</li></ul></li></ul>', ['[] a'], '<ul><o>a<ul><li>b</li></ul></o></ul>'],
  ['<ul><x>a‸b</x></ul>', ['\n'], '<ul><x>a</x><o>b</o></ul>'],
  ['<ul><x>‸a</x></ul>', ['\n'], '<ul><o><br></o><x>a</x></ul>'],
  ['<ul><o>a</o><x>‸b</x></ul>', ['{Backspace}'], '<ul><o>a</o></ul><p>b</p>'],
  ['<ul><o>a</o><x>‸b</x></ul>', ['{Tab}'], '<ul><o>a<ul><x>b</x></ul></o></ul>'],
  ['<ul><x>‸a</x></ul><p>b‸</p>', [':taskList'], '<ul><x>a</x><o>b</o></ul>'],
  ['<ol><li>‸a</li><li>b</li></ol>', [':taskList'], '<ul><o>a</o><o>b</o></ul>'],
  ['<ul><li>‸a</li><x>b</x></ul>', [':taskList'], '<ul><o>a</o><x>b</x></ul>'],
  ['<ul><li>a</li></ul><p>‸b</p>', [':taskList'], '<ul><li>a</li><o>b</o></ul>'],
  ['<ul><x>a</x></ul><p>‸b</p>', [':bulletList'], '<ul><x>a</x><li>b</li></ul>'],
  ['<ul><x>‸a</x><o>b</o></ul>', [':bulletList'], '<ul><li>a</li><li>b</li></ul>'],
  ['<ul><x>‸a‸</x><o>b</o></ul>', [':numberedList'], '<ol><li>a</li></ol><ul><o>b</o></ul>'],
  ['<ol><x>‸a</x><x>b</x></ol>', [':taskList'], '<p>a</p><ol><x>b</x></ol>'],
  ['<ul><x><h2>‸a</h2></x></ul>', [':taskList'], '<h2>a</h2>'],
])('%s, after %j, is %s', async (before, steps, after) => {
  const { htmlAfter } = await mountMarked(spelt(before), provideTaskLists());
  expect(await htmlAfter(steps)).toBe(spelt(after));
});

it('ticks all of a selection, and then unticks it', async () => {
  const html = spelt('<ul><x>‸a</x><o>b‸</o><o>c</o></ul>');
  const { editor } = await mountMarked(html, provideTaskLists());
  editor.execute('toggleTask');
  expect(editor.getHtml()).toBe(spelt('<ul><x>a</x><x>b</x><o>c</o></ul>'));
  editor.execute('toggleTask');
  expect(editor.getHtml()).toBe(spelt('<ul><o>a</o><o>b</o><o>c</o></ul>'));
});

it('leaves a mark alone once it has been undone', async () => {
  const { editor, htmlAfter } = await mountMarked('<p>‸a</p>', provideTaskLists());
  await htmlAfter(['[] ']);
  editor.undo();
  expect(await htmlAfter(['b'])).toBe('<p>[] ba</p>');
});

it.each(['p', 'p,ul,li[-data-*]'])('makes no task under the rules %s', async (validElements) => {
  const providers = [provideTaskLists(), provideContentRules({ validElements })];
  const { htmlAfter } = await mountMarked('<p>‸a</p>', providers);
  expect(await htmlAfter(['[] ', ':taskList'])).toBe('<p>[] a</p>');
});
