import { provideContentRules } from 'ngx-quire/authoring';
import { provideExtension } from '../feature';
import { mountField } from './field.spec-helper';
import { addSlashItems } from './items';
import { provideSlashMenu } from './slash-menu';

const extension = provideExtension({
  name: 'own',
  initialize(editor) {
    editor.addGuard((permission) => permission !== 'sign');
    editor.addButton({ name: 'stamp', label: 'Stamp', run: () => editor.insertText('!') });
    editor.addButton({ name: 'sign', label: 'Sign', permission: 'sign', run: () => undefined });
    return addSlashItems(editor, [
      { label: 'Date', keywords: ['today'], run: () => editor.insertText('1 May') },
      { label: 'Seal', permission: 'sign', run: () => undefined },
      { label: 'Off', enabled: () => false, run: () => undefined },
    ]);
  },
});

it('lists what the rules, the guards and the extensions leave', async () => {
  const rules = provideContentRules({ validElements: 'p,h2,ul,li,br' });
  const { field } = await mountField([provideSlashMenu(), extension, rules]);
  await field.type('/');
  expect(await field.getSuggestions()).toEqual([
    'Paragraph',
    'Heading 2',
    'Bullet list',
    'Stamp',
    'Date',
  ]);
  await field.type('today\n');
  expect(await field.getHtml()).toBe('<p>1 May</p>');
});

it('finds formats and the items of menus, but nothing that acts on the whole text', async () => {
  const { field } = await mountField(provideSlashMenu());
  await field.type('x /centre\n/bold\na /undo');
  expect(await field.getSuggestions()).toEqual([]);
  expect(await field.getHtml()).toBe(
    '<p style="text-align: center;">x <strong>a /undo</strong></p>',
  );
});

it.each(['', '<p>x</p>'])('leaves a list that is asked for in a list, after "%s"', async (lead) => {
  const { field } = await mountField(provideSlashMenu(), `${lead}<ul><li><br></li></ul>`);
  await field.type('/bullet\na');
  expect(await field.getHtml()).toBe(`${lead}<ul><li>a</li></ul>`);
});

it('takes another trigger, an order and exceptions', async () => {
  const options = {
    trigger: '+',
    buttons: ['bold', 'quote', 'block'],
    exclude: ['h1', 'h4', 'pre'],
  };
  const { field } = await mountField([provideSlashMenu(options), extension]);
  await field.type('+');
  expect(await field.getSuggestions()).toEqual([
    'Bold',
    'Quote',
    'Paragraph',
    'Heading 2',
    'Heading 3',
  ]);
});

it('stays out of a single line, and refuses bad options', async () => {
  const { field } = await mountField(provideSlashMenu(), '', { singleLine: true });
  await field.type('/');
  expect(await field.getSuggestions()).toEqual([]);
  expect(() => provideSlashMenu({ trigger: '' })).toThrow('one or more characters');
  expect(() => provideSlashMenu({ buttons: 'bold' })).toThrow('arrays of names');
});
