import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { EditorComponent } from 'ngx-quire';
import { EditorHarness, provideFakeEngine } from 'ngx-quire/testing';

@Component({
  imports: [EditorComponent, ReactiveFormsModule],
  template: '<quire-editor [formControl]="control" [singleLine]="singleLine()" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Host {
  readonly control = new FormControl('');
  readonly singleLine = signal(false);
}

/** A field on the fake engine, with the caret at its end. */
export async function mountField(providers, value = '', { singleLine = false } = {}) {
  const errors = [];
  const errorHandler = { handleError: (error) => errors.push(String(error.cause ?? error)) };
  TestBed.configureTestingModule({
    providers: [provideFakeEngine(), providers, { provide: ErrorHandler, useValue: errorHandler }],
  });
  const fixture = TestBed.createComponent(Host);
  const { control } = fixture.componentInstance;
  control.setValue(value);
  fixture.componentInstance.singleLine.set(singleLine);
  const field = await TestbedHarnessEnvironment.loader(fixture).getHarness(EditorHarness);
  const editor = await field.getEditor();
  await field.select('end');
  return { field, editor, control, errors, element: fixture.nativeElement };
}

/** Waits for what loads or answers later. */
export async function until(isThere) {
  while (!isThere()) await new Promise((resolve) => setTimeout(resolve, 5));
}
