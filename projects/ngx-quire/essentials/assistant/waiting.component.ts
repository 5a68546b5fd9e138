import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { WritableSignal } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';

/** Takes the keys while the assistant's code is fetched. They would otherwise replace the selected text. */
@Component({
  selector: 'quire-assistant-waiting',
  template: `<input
    #box
    [attr.aria-label]="label"
    [placeholder]="label"
    (input)="draft().set(box.value)"
  />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'quire-form' },
})
export class WaitingComponent {
  readonly draft = input.required<WritableSignal<string>>();

  protected readonly label = inject(EditorTranslator).translate('Loading…');
}
