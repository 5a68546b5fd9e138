import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import type { Chip } from './chips';
import { FIELDS } from './fields';

@Component({
  selector: 'quire-merge-field',
  template: '<bdi>{{ label() }}</bdi>',
  styles: `
    :host {
      --q-chip: var(--quire-merge-field, #3b74ff);

      display: block;
      padding: 0 0.35em;
      border-radius: 4px;
      background: color-mix(in srgb, var(--q-chip) 16%, transparent);
      box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--q-chip) 40%, transparent);
      line-height: 1.35;

      @media (forced-colors: active) {
        outline: 1px solid;
      }
    }
    :host(.quire-unknown) {
      --q-chip: var(--quire-error, #e5484d);

      text-decoration: underline wavy var(--q-chip);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[class.quire-unknown]': '!field()', '[attr.title]': 'hint()' },
})
export class ChipComponent {
  readonly data = input.required<Chip>();

  private readonly fields = inject(FIELDS);
  private readonly translator = inject(EditorTranslator);
  protected readonly field = computed(() => this.fields().get(this.data().name));
  protected readonly label = computed(() => {
    const label = this.field()?.label;
    return label ? this.translator.translate(label) : this.data().name;
  });
  protected readonly hint = computed(() =>
    this.translator.translate(
      this.field() ? 'Merge field: {name}' : 'Unknown merge field: {name}',
      {
        name: this.data().name,
      },
    ),
  );
}
