import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { FormField, form } from '@angular/forms/signals';
import { EditorModule, EditorValidators, StorageFormat } from 'ngx-quire';
import { validateHtml } from 'ngx-quire/signals';
import { EditorHarness, provideFakeEngine } from 'ngx-quire/testing';
import { mountField } from '../../testing/field.spec-helper';
import { markdownFormat, provideMarkdown } from './markdown-format';

const LINK = '[**abc**](https://example.org/a/long/address)';
const limited = (value = LINK) =>
  new FormControl(value, EditorValidators.required, EditorValidators.maxCharacters(3));

@Component({
  imports: [EditorModule, FormField, FormsModule, ReactiveFormsModule],
  template: `
    <quire-editor [storageFormat]="format()" [formControl]="alone" />
    <form [formGroup]="group()">
      <quire-editor [storageFormat]="format()" formControlName="body" />
    </form>
    <quire-editor [storageFormat]="format()" [formField]="field" />
    <quire-editor [storageFormat]="format()" [(ngModel)]="model" />
    <quire-editor [formControl]="html" />
    <quire-view [storageFormat]="format()" [html]="model" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Host {
  readonly format = signal<StorageFormat | null>(markdownFormat());
  readonly alone = limited();
  readonly group = signal(new FormGroup({ body: limited() }));
  readonly field = form(signal(LINK), (path) =>
    validateHtml(path, EditorValidators.maxCharacters(3)),
  );
  readonly html = limited('**a**');
  model = '*a*';
}

async function mount() {
  TestBed.configureTestingModule({ providers: [provideFakeEngine()] });
  const fixture = TestBed.createComponent(Host);
  const fields = await TestbedHarnessEnvironment.loader(fixture).getAllHarnesses(EditorHarness);
  return { fixture, fields, host: fixture.componentInstance };
}

describe('Markdown as the value', () => {
  it('has validators count what is seen, in each kind of form', async () => {
    const { fixture, fields, host } = await mount();
    const counts = () => [
      host.alone.errors?.['maxlength'].actualLength,
      host.group().controls.body.errors?.['maxlength'].actualLength,
      host.field().errors()[0]?.['actualLength'],
    ];
    expect(counts()).toEqual([undefined, undefined, undefined]);
    expect(host.html.errors?.['maxlength'].actualLength).toBe(5);

    for (const field of fields.slice(0, 3)) {
      await field.select('end');
      await field.type('*');
    }
    expect(counts()).toEqual([4, 4, 4]);

    host.group.set(new FormGroup({ body: limited('# `ab`') }));
    await fixture.whenStable();
    expect(host.group().valid).toBe(true);
  });

  it.each([
    ['#', { required: true }],
    ['- ', { required: true }],
    ['![](a.png)', null],
    ['<a@b.c>', { maxlength: { requiredLength: 3, actualLength: 5 } }],
  ])('judges %s by what it shows', async (value, errors) => {
    const { host } = await mount();
    host.alone.setValue(value);
    expect(host.alone.errors).toEqual(errors);
  });

  it('limits the bytes of the Markdown itself', async () => {
    const { host } = await mount();
    host.alone.setAsyncValidators(EditorValidators.maxHtmlBytes(4));
    host.alone.setValue('**a**');
    expect(host.alone.errors).toEqual({ maxbytes: { requiredLength: 4, actualLength: 5 } });
  });

  it('reads the value anew when the format changes', async () => {
    const { fixture, fields, host } = await mount();
    const view = fixture.nativeElement.querySelector('quire-view');
    expect([await fields[3].getHtml(), view.innerHTML]).toEqual(Array(2).fill('<p><em>a</em></p>'));
    host.format.set(null);
    expect([await fields[3].getHtml(), view.innerHTML]).toEqual(Array(2).fill('<p>*a*</p>'));
    expect(host.model).toBe('*a*');
  });

  it('gives value filters and dialogs HTML, and `getValue` and `setValue` Markdown', async () => {
    const seen: string[] = [];
    const note = (html: string) => (seen.push(html), html);
    let inside: unknown;
    const { body, editor, fixture } = await mountField(
      '*a*',
      (editor) => {
        editor.addValueFilter({ toEditor: note, toValue: note });
        inside = inject(StorageFormat);
      },
      provideMarkdown(),
    );
    editor.setValue('**b**');
    await fixture.whenStable();
    expect([body.value, editor.getValue()]).toEqual(['**b**', '**b**']);
    expect(new Set(seen)).toEqual(new Set(['<p><em>a</em></p>', '<p><strong>b</strong></p>']));
    expect(inside).toBeNull();
  });

  it('does not take tags in code for nesting', async () => {
    const code = '<div>'.repeat(300);
    const { field, errors } = await mountField(`\`${code}\``, undefined, provideMarkdown());
    expect([await field.getText(), errors]).toEqual([code, []]);
  });

  it('keeps a value that it cannot read, and says so', async () => {
    const value = `${'>'.repeat(300)} deep`;
    const { body, field, fixture, errors } = await mountField(value, undefined, provideMarkdown());
    expect(fixture.nativeElement.textContent).toContain('This content could not be read.');
    expect(fixture.nativeElement.querySelector('quire-past-limits')).toBeNull();
    expect(String(errors)).toContain('levels');
    expect([body.value, await field.isDisabled()]).toEqual([value, true]);
    body.setValue('fine');
    expect([await field.getText(), await field.isDisabled()]).toEqual(['fine', false]);
  });
});
