import { ChangeDetectionStrategy, Component, afterNextRender, inject, input } from '@angular/core';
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
  readonly onShown = input.required<() => void>();

  protected readonly label = inject(EditorTranslator).translate('Loading…');

  constructor() {
    afterNextRender(() => this.onShown()());
  }
}
