import { ChangeDetectionStrategy, Component, DestroyRef, inject, input } from '@angular/core';
import { Editor } from 'ngx-quire';
import { mountField } from '../../../testing/field.spec-helper';

const ITEMS = ['Ann', 'Anton <b>', 'Bea'].map((label) => ({ label, text: `[${label}]` }));
const filter = (query) => ITEMS.filter(({ label }) => label.toLowerCase().startsWith(query));
const PEOPLE = { trigger: '@', title: 'People', search: filter };

const mount = (value = '', more = {}) =>
  mountField(value, (editor) => editor.addSuggestions({ ...PEOPLE, ...more }));
const shown = () => document.querySelector('quire-popover')?.textContent;

it('replaces the trigger and the query in one undo step, across formats', async () => {
  const { field, body, editor } = await mount('<p>Hi</p>');
  await field.type(' @a');
  await field.press('b', { control: true });
  await field.type('n');
  const typed = body.value;
  expect(await field.getSuggestions()).toEqual(['Ann', 'Anton <b>']);
  await field.press('ArrowUp');
  const active = document.getElementById(editor.root.getAttribute('aria-activedescendant'));
  expect([await field.getActiveSuggestion(), active.textContent]).toEqual([
    'Anton <b>',
    'Anton <b>',
  ]);
  await field.press('Tab');
  expect(body.value).toBe('<p>Hi [Anton &lt;b&gt;]</p>');
  expect(editor.root.hasAttribute('aria-controls')).toBe(false);
  await field.press('z', { control: true });
  expect([body.value, await field.getSelection()]).toEqual([typed, { start: 6, end: 6 }]);
  expect(await field.getSuggestions()).toEqual([]);
});

it.each([
  ['<p><code>a b</code></p>', 2],
  ['<pre>a </pre>', 2],
  ['<p><a href="/">a b</a></p>', 2],
  ['<p>a</p>', 1],
])('opens no list in %s', async (value, start) => {
  const { field } = await mount(value);
  await field.select({ start, end: start });
  await field.type('@');
  expect(shown()).toBeUndefined();
});

it('stays closed after Escape or a move, until the next trigger', async () => {
  const { field, body, editor } = await mount();
  await field.type('@a');
  await field.press('Escape');
  await field.type('n');
  expect(shown()).toBeUndefined();
  await field.type('\n@a');
  expect(await field.getSuggestions()).toHaveLength(2);
  await field.press('ArrowLeft');
  await field.press('ArrowRight');
  editor.replace({ start: 0, end: 1 }, '+');
  expect(shown()).toBeUndefined();
  await field.type('x\n');
  expect(body.value).toBe('<p>+an</p><p>@ax</p><p><br></p>');
});

it('shows loading and failure, aborts stale searches, and offers only what still fits', async () => {
  const asked = {};
  const search = (query, signal) =>
    new Promise((resolve, reject) => {
      asked[query] = { signal, reject, answer: () => resolve(filter(query)) };
    });
  const { field, body, errors } = await mount('', { search, failureMessage: 'Down' });
  await field.type('@');
  expect(shown()).toBe('Loading…');
  asked[''].answer();
  expect(await field.getSuggestions()).toHaveLength(3);
  await field.type('an');
  expect(shown()).toBe('AnnAnton <b>');
  await field.type('t');
  expect([asked['an'].signal.aborted, asked['ant'].signal.aborted]).toEqual([true, false]);
  asked['ant'].reject(new Error('down'));
  asked['an'].answer();
  expect([await field.getSuggestions(), shown()]).toEqual([[], 'Down']);
  expect(document.querySelector('[aria-live]').textContent).toBe('Down');
  await field.press('Enter');
  expect([body.value, errors]).toEqual(['<p>@ant</p><p><br></p>', []]);
});

it("draws the app's component, survives its errors, and leaves nothing behind", async () => {
  let alive = 0;
  @Component({
    template: '<i>{{ item().label }}</i>',
    changeDetection: ChangeDetectionStrategy.OnPush,
  })
  class Row {
    readonly item = input.required<{ label: string }>();
    readonly editor = inject(Editor);

    constructor() {
      alive++;
      inject(DestroyRef).onDestroy(() => alive--);
    }
  }
  const choose = () => JSON.parse('');
  const { field, fixture, errors } = await mount('', { component: Row, choose });
  await field.type('@b');
  expect([document.querySelector('[role=option] i').textContent, alive]).toEqual(['Bea', 1]);
  await field.chooseSuggestion('Bea');
  expect(errors).toHaveLength(1);
  await field.type(' @');
  expect(alive).toBe(3);
  fixture.destroy();
  expect([alive, shown()]).toEqual([0, undefined]);
});

it('serves a text control beside the text, until it is withdrawn', async () => {
  const { field, editor, fixture } = await mount();
  const control = document.querySelector('input');
  const stop = editor.addSuggestions({ ...PEOPLE, control });
  control.focus();
  control.value = 'to @b';
  control.dispatchEvent(new Event('input'));
  await field.getEditor();
  await fixture.whenStable();
  control.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', cancelable: true }));
  expect([control.value, editor.getHtml()]).toEqual(['to [Bea]', '']);
  stop();
  expect(control.hasAttribute('aria-autocomplete')).toBe(false);
});
