import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  untracked,
} from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import { ChangeTracker } from '../changes/change-tracker';
import type { Change } from '../changes/change-tracker';
import { describe } from '../changes/describe';
import { excerptOf } from '../changes/excerpt';
import { Review } from '../review';
import { BylineComponent } from './byline.component';
import { Margin } from './margin';

@Component({
  selector: 'quire-change-card',
  imports: [BylineComponent],
  template: `
    <quire-byline [author]="change().author" [time]="change().time" />
    <p class="excerpt">
      <b>{{ title() }}</b>
      @if (excerpt().before; as text) {
        &ngsp;<span class="beside" dir="auto">{{ readable(text) }}</span>
      }
      @if (change().deleted; as text) {
        &ngsp;<del dir="auto">{{ readable(text) }}</del>
      }
      @if (change().inserted; as text) {
        &ngsp;<ins dir="auto">{{ readable(text) }}</ins>
      }
      @if (excerpt().formatted; as text) {
        &ngsp;<q dir="auto">{{ readable(text) }}</q>
      }
      @if (excerpt().after; as text) {
        &ngsp;<span class="beside" dir="auto">{{ readable(text) }}</span>
      }
    </p>
    @if (changes.canResolve()) {
      <div class="actions">
        <button type="button" class="quire-button" (click)="resolve('accept')">
          {{ translator.translate('Accept') }}
        </button>
        <button type="button" class="quire-button" (click)="resolve('reject')">
          {{ translator.translate('Reject') }}
        </button>
      </div>
    }
  `,
  styleUrl: './card.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  // Focus would make the card the active one, and move it from under the pointer.
  host: { '(mousedown)': 'keepFocus($event)' },
})
export class ChangeCardComponent {
  readonly change = input.required<Change>();

  protected readonly translator = inject(EditorTranslator);
  protected readonly changes = inject(ChangeTracker);
  private readonly review = inject(Review);
  private readonly margin = inject(Margin);
  protected readonly title = computed(() => describe(this.change(), this.translator));
  /** The change's positions are of the text as it was when the card got it. */
  protected readonly excerpt = computed(() =>
    excerptOf(
      this.change(),
      untracked(() => this.review.blocks()),
    ),
  );

  protected readable(text: string): string {
    return text.trim()
      ? text.replaceAll('\ufffc', `[${this.translator.translate('Picture')}]`)
      : text.replace(/\s/g, '␣');
  }

  protected keepFocus(event: Event): void {
    if ((event.target as Element).closest('button')) event.preventDefault();
  }

  protected resolve(verdict: 'accept' | 'reject'): void {
    const { start } = this.change().range;
    this.changes[verdict](this.change());
    // The card goes, and focus must not go with it.
    this.review.editor()?.setSelection({ start, end: start });
    this.margin.refreshSoon();
  }
}
