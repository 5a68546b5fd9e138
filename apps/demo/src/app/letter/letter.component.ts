import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { EditorModule } from 'ngx-quire';
import type { Removal } from 'ngx-quire';
import { LIMIT, LetterForm } from './letter-form';

@Component({
  selector: 'demo-letter',
  imports: [EditorModule, ReactiveFormsModule],
  templateUrl: './letter.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LetterComponent {
  protected readonly form = inject(LetterForm).group;
  protected readonly limit = LIMIT;
  protected readonly readonly = signal(false);
  protected readonly status = signal('');

  protected send(): void {
    this.form.markAllAsTouched();
    this.status.set(this.form.valid ? 'Sent. In this demo, it goes nowhere.' : '');
    if (this.form.valid) this.form.markAsPristine();
  }

  protected reset(): void {
    this.form.reset();
    this.status.set('');
  }

  protected toggleDisabled(): void {
    if (this.form.disabled) this.form.enable();
    else this.form.disable();
  }

  protected report(removed: readonly Removal[]): void {
    this.status.set(`Removed as unsafe: ${removed.map(({ name }) => name).join(', ')}.`);
  }
}
