import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import type { Editor } from '../api/editor';
import { PanelRef } from '../api/panel-ref';
import { EditorTranslator } from '../api/translator';

export interface Field<Name extends string = string> {
  readonly name: Name;
  readonly label: string;
  readonly type?: 'text' | 'number' | 'checkbox';
  /** For a checkbox, any text means ticked. */
  readonly value: string;
  /** The message for a value that will not do. */
  readonly check?: (value: string) => string | undefined;
}

/** Asks for a few values in a dialog. Resolves with `undefined` if the person cancels. */
export function ask<Name extends string>(
  editor: Editor,
  title: string,
  fields: readonly Field<Name>[],
): Promise<Record<Name, string> | undefined> {
  const dialog = editor.openDialog<Record<Name, string>>(FormDialogComponent, {
    title,
    inputs: { fields },
  });
  // The answer was meant for content that is now gone.
  const stop = editor.on('load', () => dialog.close());
  return dialog.closed.finally(stop);
}

@Component({
  selector: 'quire-form-dialog',
  template: `
    <form class="quire-form" novalidate (submit)="submit($event)">
      @for (field of fields(); track field.name) {
        <label>
          {{ translator.translate(field.label) }}
          <input
            autocomplete="off"
            [type]="field.type ?? 'text'"
            [name]="field.name"
            [value]="field.type === 'checkbox' ? 'on' : field.value"
            [checked]="!!field.value"
            [attr.aria-invalid]="problem()?.name === field.name || null"
          />
        </label>
        @if (problem()?.name === field.name) {
          <p role="alert">{{ problem()?.message }}</p>
        }
      }
      <div class="quire-actions">
        <button type="button" class="quire-button" (click)="ref.close()">
          {{ translator.translate('Cancel') }}
        </button>
        <button type="submit" class="quire-button">{{ translator.translate('Apply') }}</button>
      </div>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FormDialogComponent {
  readonly fields = input.required<readonly Field[]>();

  protected readonly ref = inject<PanelRef<Record<string, string>>>(PanelRef);
  protected readonly translator = inject(EditorTranslator);
  protected readonly problem = signal<{ name: string; message: string } | null>(null);

  protected submit(event: Event): void {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const data = new FormData(form);
    const values: Record<string, string> = {};
    for (const { name, check } of this.fields()) {
      values[name] = String(data.get(name) ?? '').trim();
      const message = check?.(values[name]);
      if (message) {
        this.problem.set({ name, message: this.translator.translate(message) });
        return (form.elements.namedItem(name) as HTMLElement).focus();
      }
    }
    this.ref.close(values);
  }
}
