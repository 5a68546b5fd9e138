import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { PanelRef } from 'ngx-quire';
import { mountField } from '../../../testing/field.spec-helper';

@Component({
  template: '<button type="button" (click)="ref.close(word())">{{ word() }}</button>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Choice {
  readonly word = input('');
  readonly ref = inject(PanelRef);
}

const shown = () => [...document.querySelectorAll('quire-popover')].map((box) => box.textContent);

it('opens without layout, closes the last first, and ends with its anchor or its editor', async () => {
  const { field, editor, fixture } = await mountField('<p>ab</p><p><a href="/">c</a></p>');
  const open = (word, anchor) =>
    editor.openPopup(Choice, { title: 'Choice', anchor, inputs: { word } });
  open('never', 'selection').close();
  const refs = [
    open('kept', 'selection'),
    open('link', editor.root.querySelector('a')),
    open('range', { start: 0, end: 1 }),
    open('last', 'selection'),
  ];
  await fixture.whenStable();
  await field.press('Escape');
  expect(shown()).toEqual(['range', 'link', 'kept']);
  document.querySelector<HTMLElement>('quire-popover button').click();
  await field.clear();
  expect(shown()).toEqual(['kept']);
  fixture.destroy();
  expect(shown()).toEqual([]);
  expect(await Promise.all(refs.map(({ closed }) => closed))).toEqual([
    undefined,
    undefined,
    'range',
    undefined,
  ]);
});
