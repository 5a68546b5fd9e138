import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  signal,
} from '@angular/core';
import type { OnInit } from '@angular/core';
import type { Editor } from '../api/editor';
import { PanelRef } from '../api/panel-ref';
import type { Question } from '../api/questions';
import { EditorTranslator } from '../api/translator';
import { setAttributes } from '../runtime/root/root-element';

/** Asks for a few values in a dialog. Resolves with `undefined` if the person cancels. */
export function ask<Name extends string>(
  editor: Editor,
  title: string,
  fields: readonly Question<Name>[],
): Promise<Record<Name, string> | undefined> {
  return editor.openDialog<Record<Name, string>>(FormDialogComponent, {
    title,
    closeOnLoad: true,
    inputs: { fields },
  }).closed;
}

@Component({
  selector: 'quire-form-dialog',
  template: `
    <form class="quire-form" novalidate (submit)="submit($event)">
      @if (problem(); as message) {
        <p role="alert" id="quire-problem">{{ message }}</p>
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
export class FormDialogComponent implements OnInit {
  readonly fields = input.required<readonly Question[]>();

  protected readonly ref = inject<PanelRef<Record<string, string>>>(PanelRef);
  protected readonly translator = inject(EditorTranslator);
  protected readonly problem = signal('');
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  // Not with `@for`, whose code a bundler moves into the app's first bundle.
  ngOnInit(): void {
    const labels = this.fields().flatMap(({ name, label, type = 'text', value, hint }) => {
      const input = Object.assign(document.createElement('input'), {
        name,
        type,
        autocomplete: 'off',
      });
      if (type === 'checkbox') input.checked = value !== '';
      else input.value = value;
      const element = document.createElement('label');
      element.append(this.translator.translate(label), input);
      if (!hint) return element;
      const help = document.createElement('small');
      help.textContent = this.translator.translate(hint);
      input.setAttribute('aria-description', help.textContent);
      return [element, help];
    });
    this.host.querySelector('form')?.prepend(...labels);
  }

  protected submit(event: Event): void {
    event.preventDefault();
    const data = new FormData(event.target as HTMLFormElement);
    const valueOf = (name: string): string => String(data.get(name) ?? '').trim();
    const wrong = this.fields().find(({ name, check }) => check?.(valueOf(name)));
    if (!wrong) {
      return this.ref.close(
        Object.fromEntries(this.fields().map(({ name }) => [name, valueOf(name)])),
      );
    }
    this.problem.set(this.translator.translate(wrong.check?.(valueOf(wrong.name)) ?? ''));
    for (const input of this.host.querySelectorAll('input')) {
      const isWrong = input.name === wrong.name;
      setAttributes(input, {
        'aria-invalid': isWrong ? 'true' : null,
        'aria-describedby': isWrong ? 'quire-problem' : null,
      });
      if (isWrong) input.focus();
    }
  }
}
