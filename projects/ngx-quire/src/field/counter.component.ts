import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import {
  ɵcountCharacters as countCharacters,
  ɵcountWords as countWords,
} from 'ngx-quire/document/text';
import { EditorTranslator } from '../api/translator';

export type CounterUnit = 'characters' | 'words';

@Component({
  selector: 'quire-counter',
  template: '<div>{{ text() }}</div>',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'quire-counter',
    '[class.quire-over-limit]': 'isOver()',
    '[attr.dir]': 'translator.locale().direction',
  },
})
export class CounterComponent {
  readonly html = input.required<string>();
  readonly unit = input.required<CounterUnit>();
  readonly limit = input<number | null>();

  protected readonly translator = inject(EditorTranslator);
  private readonly count = computed(() =>
    (this.unit() === 'words' ? countWords : countCharacters)(this.html()),
  );

  protected readonly isOver = computed(() => this.count() > (this.limit() ?? Infinity));
  protected readonly text = computed(() => {
    const limit = this.limit() ?? null;
    const count = limit === null ? this.count() : `${this.count()} / ${limit}`;
    return this.unit() === 'words'
      ? this.translator.translate('Words: {count}', { count })
      : this.translator.translate('Characters: {count}', { count });
  });
}
