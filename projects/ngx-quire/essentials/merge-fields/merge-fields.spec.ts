import { provideContentRules } from 'ngx-quire/authoring';
import { fillMergeFields } from 'ngx-quire/document/merge';
import { mountField } from '../slash-menu/field.spec-helper';
import { chipHtml, withChips } from './chips';
import { provideMergeFields } from './merge-fields';

const provider = provideMergeFields({ fields: [{ name: 'a', label: 'Name' }] });

it('makes chips of known names, outside code, widgets and attributes', () => {
  const literal = `<code><b>x</b><br>{{a}}</code>${chipHtml('a')}<a href="{{a}}">{{b}}</a>`;
  expect(withChips(`${literal}{{ a }}`, (name) => name === 'a')).toBe(literal + chipHtml('a'));
});

it('leaves a loaded value as it is until an edit, and works in a single line', async () => {
  const { field, control } = await mountField(provider, '<p>{{a}}</p>', { singleLine: true });
  expect([control.value, control.dirty]).toEqual(['<p>{{a}}</p>', false]);
  await field.type(' {{na');
  await field.chooseSuggestion('Name');
  expect(control.value).toBe(`<p>${chipHtml('a')} ${chipHtml('a')}</p>`);
});

it('can still be filled where the rules allow no span', async () => {
  const { field, control } = await mountField([
    provideContentRules({ validElements: 'p' }),
    provider,
  ]);
  await field.chooseMenuItem('Merge fields', 'Name');
  expect(control.value).toBe('<p>{{a}}</p>');
  expect(fillMergeFields(control.value, { a: 'Ada' })).toBe('<p>Ada</p>');
});

it.each([
  [[{ name: 'a b' }], 'cannot name a merge field'],
  [[{ name: 'a' }, { name: 'a' }], 'Two merge fields are named "a"'],
  [undefined, 'takes an array'],
])('reports the fields %j', async (fields, message) => {
  const { errors } = await mountField(provideMergeFields({ fields }));
  expect(errors).toEqual([expect.stringContaining(message)]);
});

it.each(['<h2>|</h2>', '<ul><li>|</li></ul>', '<blockquote><p>|</p></blockquote>'])(
  'keeps the block of %s, whose only text is the query',
  async (shape) => {
    const { field, control } = await mountField(provider, shape.replace('|', '{'));
    await field.type('{na');
    await field.chooseSuggestion('Name');
    expect(control.value).toBe(shape.replace('|', chipHtml('a')));
  },
);
