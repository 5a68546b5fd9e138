import { signal } from '@angular/core';
import { provideContentRules } from 'ngx-quire/authoring';
import { provideExtension } from '../feature';
import { provideMergeFields } from '../merge-fields/merge-fields';
import { mountField, until } from '../slash-menu/field.spec-helper';
import { provideAssistant } from './assistant';

/** Runs an action on `from` to `to`, which are texts of the value, and waits for its end. */
async function ask(
  value,
  [from, to],
  stream,
  { action = 'improve', providers = [], singleLine, ...options } = {},
) {
  const mounted = await mountField([provideAssistant({ stream, ...options }), providers], value, {
    singleLine,
  });
  const { editor, element } = mounted;
  const text = editor.getText();
  const start = text.indexOf(from);
  editor.setSelection({ start, end: to ? text.indexOf(to, start) + to.length : start });
  editor.execute('assistant', action);
  const button = (label) =>
    [...element.querySelectorAll('quire-assistant button')].find(
      (each) => each.textContent.trim() === label,
    );
  await until(() => button('Try again') || element.querySelector('.quire-message'));
  return {
    ...mounted,
    button,
    alert: () => element.querySelector('quire-assistant [role=alert]')?.textContent,
  };
}

const table = (a, b) => `<table><tbody><tr><td>${a}</td><td>${b}</td></tr></tbody></table>`;

it.each([
  ['<h2>a b c</h2>', ['b', 'b '], '<p><em>x</em></p>', '<h2>a <em>x</em> c</h2>'],
  ['<p>a</p><p>b c</p><p>d</p>', ['c'], 'x', '<p>a</p><p>x</p><p>d</p>'],
  ['<p>a</p><p>b</p>', ['a', 'a\n'], '<ul><li>x</li></ul>', '<ul><li>x</li></ul><p>b</p>'],
  [
    '<h2>a</h2><p>b</p><p>c</p>',
    ['a', 'b'],
    '<p>x</p><p>y</p><p>z</p>',
    '<p>x</p><p>y</p><p>z</p><p>c</p>',
  ],
  [
    '<ol><li>a</li><li>b</li><li>c</li></ol>',
    ['a', 'b'],
    '<ol><li>x</li></ol>',
    '<ol><li>x</li><li>c</li></ol>',
  ],
  [
    '<ul><li>a</li><li>b</li></ul>',
    ['a', 'a'],
    '<p>x</p><p>y</p>',
    '<ul><li>x</li><li>y</li><li>b</li></ul>',
  ],
  [
    '<p><a href="/a">b c</a> d</p>',
    ['b', 'd'],
    '<a href="/a">x b</a> d y',
    '<p><a href="/a">x b</a> d y</p>',
  ],
  [
    '<p><strong>a</strong> b</p>',
    ['a', 'b'],
    '<strong>a x</strong>, b',
    '<p><strong>a x</strong>, b</p>',
  ],
  ['<ul><li>a</li><li>b</li></ul><p>c</p>', ['a', 'b'], 'x', '<p>x</p><p>c</p>'],
  ['<p>a</p><p>b</p><p>c</p>', ['a', 'b'], '<ol><li>x</li></ol>', '<ol><li>x</li></ol><p>c</p>'],
  ['<pre>a\nb\nd</pre>', ['b'], '<pre>x\n  y</pre>', '<pre>a\nx\n  y\nd</pre>'],
  [table('a', 'b'), ['b'], 'x', table('a', 'x')],
  [
    `${table('a', 'b')}<p>c</p>`,
    ['a', 'c'],
    `${table('a', 'x')}<p>y</p>`,
    `${table('a', 'x')}<p>y</p>`,
  ],
  [`${table('a', 'b')}<p>c</p>`, ['a', 'c'], '<p>x</p><p>y</p>', '<p>x</p><p>y</p>'],
  [`<p>c</p>${table('a', 'b')}`, ['c', 'b'], '<p>x</p><p>y</p>', '<p>x</p><p>y</p>'],
])('in %s, replaces %j with %s as one step', async (value, range, answer, result) => {
  const { editor, button } = await ask(value, range, () => answer);
  const before = editor.getHtml();
  button('Replace').click();
  expect(editor.getHtml()).toBe(result);
  editor.undo();
  expect([editor.getHtml(), editor.canUndo()]).toEqual([before, false]);
});

it.each([
  ['<h2>a b</h2><p>c</p>', 'x', '<h2>a b</h2><p>x</p><p>c</p>'],
  ['<pre>a\nb</pre>', 'x', '<pre>a\nb</pre><p>x</p>'],
  ['<p>a b</p>', '<h2>x</h2><p>y</p>', '<p>a b</p><h2>x</h2><p>y</p>'],
  ['<ul><li>a b</li></ul>', '<ul><li>x</li></ul>', '<ul><li>a b</li><li>x</li></ul>'],
  ['<ul><li>a b</li></ul>', 'x', '<ul><li>a b</li><li>x</li></ul>'],
])('in %s, puts %s below', async (value, answer, result) => {
  const { editor, button } = await ask(value, ['a', 'a'], () => answer);
  button('Insert below').click();
  expect(editor.getHtml()).toBe(result);
});

it.each([
  ['<p>One.</p>', 'Two.', '<p>One. Two.</p>'],
  ['<p>一。</p>', '二。', '<p>一。二。</p>'],
])('goes on from %s', async (value, answer, result) => {
  const { editor, button } = await ask(value, ['\n'], () => answer, { action: 'continue' });
  button('Insert').click();
  expect(editor.getHtml()).toBe(result);
});

it('sends as much context as the app allows, without deleted text', async () => {
  const stream = jest.fn(() => 'x');
  const del = (text) => `<del data-deleted="2026-01-02T10:00:00.000Z B B">${text}</del>`;
  await ask(`<p>123${del('4')}5a${del('b')}c6789</p>`, ['a', 'c'], stream, { context: 3 });
  expect(stream.mock.calls[0][0]).toMatchObject({
    action: 'improve',
    html: 'ac',
    text: 'ac',
    before: '35',
    after: '678',
    locale: 'en',
  });
});

it('shows and inserts what the rules and a single line leave', async () => {
  const providers = provideContentRules({ validElements: 'p,em' });
  const answer = '<h2><b>x</b></h2><p><em>y</em></p>';
  const { editor, element, button } = await ask('<p>a</p>', ['a'], () => answer, {
    providers,
    singleLine: true,
  });
  await until(
    () => element.querySelector('.quire-assistant-proposal').innerHTML === '<p>x <em>y</em></p>',
  );
  expect(button('Insert below')).toBeUndefined();
  button('Replace').click();
  expect(editor.getHtml()).toBe('<p>x <em>y</em></p>');
});

it.each([
  [() => '<img src="/x">', 'The assistant gave no answer.', []],
  [() => 'x'.repeat(200_001), 'The answer is too long.', []],
  [() => Promise.reject(new Error('down')), 'The assistant could not answer.', ['Error: down']],
  [() => Promise.reject(new Error('quota')), 'No credit left.', []],
])('tells of a failure: %#', async (stream, message, reported) => {
  const failureMessage = ({ message }) => (message === 'quota' ? 'No credit left.' : undefined);
  const { alert, button, errors } = await ask('<p>a</p>', ['a'], stream, { failureMessage });
  expect([alert().trim(), button('Replace'), errors]).toEqual([message, undefined, reported]);
});

it('refuses a part of a table, and an unknown action', async () => {
  const stream = jest.fn();
  const { editor, element } = await ask(`${table('a', 'b')}<p>c</p>`, ['b', 'c'], stream);
  expect(element.textContent).toContain('Select text in one cell');
  expect(stream).not.toHaveBeenCalled();
  expect(() => editor.execute('assistant', 'sing')).toThrow('no action "sing"');
});

it.each(['permission', 'value'])('closes when the %s goes', async (cause) => {
  const isAllowed = signal(true);
  const providers = provideExtension({
    name: 'guard',
    initialize: (editor) => editor.addGuard((name) => name !== 'ai' || isAllowed()),
  });
  const stream = jest.fn(() => 'x');
  const { editor, control, element } = await ask('<p>a</p>', ['a'], stream, {
    providers,
    permission: 'ai',
  });
  if (cause === 'value') control.setValue('<p>b</p>');
  else isAllowed.set(false);
  await until(
    () => !element.querySelector('quire-assistant') && stream.mock.calls[0][0].signal.aborted,
  );
  expect(editor.execute('assistant')).toBe(cause === 'value');
});

it('shows a merge field in the proposal by its label', async () => {
  const providers = provideMergeFields({ fields: [{ name: 'first', label: 'First <name>' }] });
  const stream = ({ html }) => html.replace('Hi', 'Dear');
  const { element } = await ask('<p>Hi {{first}}!</p>', ['Hi', '!'], stream, { providers });
  expect(element.querySelector('.quire-assistant-proposal').textContent).toBe('Dear First <name>!');
});
