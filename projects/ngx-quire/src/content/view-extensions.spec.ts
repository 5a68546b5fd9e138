import { ChangeDetectionStrategy, Component, ErrorHandler, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { EditorViewComponent, provideViewExtensions } from 'ngx-quire';

const mark = (name: string, sign: string) => ({
  name,
  render: ({ root }) => root.querySelector('p').append(sign),
});

@Component({
  imports: [EditorViewComponent],
  template: '<quire-view [html]="html()" />',
  providers: [provideViewExtensions(mark('shared', 'near'))],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Host {
  readonly html = signal('<p>a</p>');
}

it('runs the extensions of all injectors on each content, whatever one throws', async () => {
  const errors = [];
  const signals = [];
  const failing = {
    name: 'failing',
    render: ({ signal }) => {
      signals.push(signal);
      throw new Error(inject(Host).html());
    },
  };
  TestBed.configureTestingModule({
    providers: [
      provideViewExtensions(failing, mark('own', '-'), mark('shared', 'far')),
      { provide: ErrorHandler, useValue: { handleError: ({ message }) => errors.push(message) } },
    ],
  });
  const fixture = TestBed.createComponent(Host);
  await fixture.whenStable();
  expect(fixture.nativeElement.textContent).toBe('a-near');

  fixture.componentInstance.html.set('<p>b</p>');
  await fixture.whenStable();
  expect(fixture.nativeElement.textContent).toBe('b-near');
  expect(errors.at(-1)).toBe('<p>b</p>');
  expect(signals.filter(({ aborted }) => !aborted)).toEqual([signals.at(-1)]);
  fixture.destroy();
  expect(signals.at(-1).aborted).toBe(true);
});

it('refuses an extension that cannot run', () =>
  expect(() => provideViewExtensions({ name: 'a' })).toThrow('needs a `name` and a `render`'));
