import { signal } from '@angular/core';
import { mountField, until } from '../slash-menu/field.spec-helper';
import { provideSlashMenu } from '../slash-menu/slash-menu';
import { provideTemplates } from './templates';

it('follows a signal, and sanitises', async () => {
  const templates = signal([]);
  const { field, editor } = await mountField(provideTemplates(() => ({ templates })));
  expect(await field.isButtonEnabled('Templates')).toBe(false);
  templates.set([{ label: 'Hi', group: 'Letters', html: '<p onclick="x()">Hi</p>' }]);
  editor.execute('templates', 'Hi');
  expect(await field.getHtml()).toBe('<p>Hi</p>');
});

it('puts a late template where it was asked for, and tells of one that fails', async () => {
  let arrive;
  const templates = [
    { label: 'Slow', html: () => new Promise((resolve) => (arrive = resolve)) },
    { label: 'Broken', html: () => Promise.reject(new Error('down')) },
  ];
  const providers = [provideTemplates({ templates }), provideSlashMenu()];
  const { field, editor, errors, element } = await mountField(providers);
  await field.type('/slow\nb');
  arrive('a');
  await until(() => editor.getHtml() !== '<p>b</p>');
  await field.type('c');
  expect(await field.getHtml()).toBe('<p>abc</p>');

  await field.chooseMenuItem('Templates', 'Broken');
  await until(() => element.textContent.includes('The template could not be loaded.'));
  expect(errors).toEqual(['Error: down']);
});

it('reports a template without HTML', async () => {
  const { errors } = await mountField(provideTemplates({ templates: [{ label: 'a' }] }));
  expect(errors).toEqual([expect.stringContaining('A template needs')]);
});
