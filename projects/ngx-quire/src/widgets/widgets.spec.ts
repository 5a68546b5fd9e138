import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, ErrorHandler, Input, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { EditorComponent, WidgetRef, provideWidgets, widgetHtml } from 'ngx-quire';
import { EditorHarness, provideFakeEngine } from 'ngx-quire/testing';

let latest;

@Component({
  selector: 'test-label',
  template: '{{ data }}',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Label {
  @Input() data;
  ref = inject(WidgetRef);

  constructor() {
    latest = this.ref;
  }
}

const label = {
  name: 'label',
  component: Label,
  parse: (stored) => (typeof stored === 'string' ? stored : undefined),
  fallback: (text) => text,
};

@Component({
  imports: [EditorComponent, ReactiveFormsModule],
  template: '<quire-editor [formControl]="body" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Host {
  body = new FormControl(`<p>${widgetHtml(label, 'a')}</p>`);
}

async function setUp() {
  const errors = [];
  TestBed.configureTestingModule({
    providers: [
      provideFakeEngine(),
      provideWidgets(label),
      { provide: ErrorHandler, useValue: { handleError: ({ message }) => errors.push(message) } },
    ],
  });
  const fixture = TestBed.createComponent(Host);
  const editor = await TestbedHarnessEnvironment.loader(fixture).getHarness(EditorHarness);
  const shown = async () =>
    (await editor.getWidgets('label')).map(({ textContent }) => textContent);
  await shown();
  return { body: fixture.componentInstance.body, editor, errors, shown };
}

it.each([
  '<img src=x onerror=a()>',
  '--></style>]]>',
  '"&quot;\' data-quire-atom="',
  'a\u00a0\u2028😀',
])('stores %j as data and as text', async (text) => {
  const { body, shown } = await setUp();
  latest.update(text);
  expect(await shown()).toEqual([text]);
  body.reset(body.value);
  expect(await shown()).toEqual([text]);
  const [widget] = new DOMParser()
    .parseFromString(body.value, 'text/html')
    .querySelectorAll('span');
  expect([widget.textContent, widget.childElementCount]).toEqual([text, 0]);
});

it('refuses an update that could not be read again, and says why', async () => {
  const { body, errors, shown } = await setUp();
  latest.update(1);
  expect([await shown(), body.dirty]).toEqual([['a'], false]);
  expect(errors).toEqual(['The widget "label" cannot read its data: `parse` refused it.']);
});

it('seals foreign markup, and takes a widget inside a fallback for a part of that', async () => {
  const { body, editor, shown } = await setUp();
  const inner = widgetHtml(label, 'b');
  body.reset(
    `<ul><li><span data-quire-atom=1 data-value='"a"' data-widget=label><h2>x</h2>${inner}</span></li></ul>`,
  );
  expect(await shown()).toEqual(['a']);
  expect(await editor.getHtml()).toBe(
    `<ul><li>${widgetHtml(label, 'a').replace('>a<', `>x ${inner}<`)}</li></ul>`,
  );
});

it('names what is wrong with a definition', () => {
  expect(() => provideWidgets({ ...label, name: 'a"b' })).toThrow('cannot name a widget');
  expect(() => provideWidgets({ ...label, component: undefined })).toThrow('needs either');
  expect(() => widgetHtml(label, undefined)).toThrow('is not JSON');
});
