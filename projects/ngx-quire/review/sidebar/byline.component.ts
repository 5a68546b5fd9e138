import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import { formatTime } from '../format-time';
import type { Author } from '../settings';

/** Who, and when. */
@Component({
  selector: 'quire-byline',
  template: `
    <span class="face" aria-hidden="true" [style.background]="author().color">
      @if (author().avatar; as avatar) {
        <img alt="" [src]="avatar" />
      } @else {
        {{ initial() }}
      }
    </span>
    <bdi>{{ author().name }}</bdi>
    <time [attr.datetime]="time()">{{ shownTime() }}</time>
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: auto minmax(0, 1fr);
      align-items: center;
      column-gap: 8px;
      line-height: 1.25;
    }
    .face {
      display: grid;
      grid-row: span 2;
      place-items: center;
      width: 26px;
      height: 26px;
      overflow: hidden;
      border-radius: 50%;
      color: #fff;
      font-size: 12px;
      font-weight: 600;
    }
    img {
      width: 26px;
      height: 26px;
      object-fit: cover;
    }
    bdi {
      justify-self: start;
      font-size: 13px;
      font-weight: 600;
    }
    time {
      color: var(--q-muted);
      font-size: 12px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BylineComponent {
  readonly author = input.required<Author>();
  readonly time = input.required<string>();

  private readonly translator = inject(EditorTranslator);
  protected readonly initial = computed(
    () => [...this.author().name.trim()][0]?.toUpperCase() ?? '',
  );
  protected readonly shownTime = computed(() =>
    formatTime(this.time(), this.translator.locale().code),
  );
}
