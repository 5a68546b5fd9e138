import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, ErrorHandler } from '@angular/core';
import type { Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { EditorComponent, ExtensionToken } from 'ngx-quire';
import type { Editor } from 'ngx-quire';
import { EditorHarness, provideFakeEngine } from './public-api';

@Component({
  imports: [EditorComponent, ReactiveFormsModule],
  template: '<quire-editor [formControl]="body" /><input />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Host {
  readonly body = new FormControl('');
}

/** A field on the fake engine, with one extension. */
export async function mountField(
  value = '',
  initialize: (editor: Editor) => unknown = () => undefined,
  providers: Provider[] = [],
) {
  const errors: unknown[] = [];
  const extension = { name: 'test', initialize: (editor: Editor) => void initialize(editor) };
  TestBed.configureTestingModule({
    providers: [
      provideFakeEngine(),
      { provide: ExtensionToken, useValue: extension, multi: true },
      { provide: ErrorHandler, useValue: { handleError: (error: unknown) => errors.push(error) } },
      providers,
    ],
  });
  const fixture = TestBed.createComponent(Host);
  const { body } = fixture.componentInstance;
  body.setValue(value);
  const field = await TestbedHarnessEnvironment.loader(fixture).getHarness(EditorHarness);
  return { fixture, body, field, errors, editor: await field.getEditor() };
}
