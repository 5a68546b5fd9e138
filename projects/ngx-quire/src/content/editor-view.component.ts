import {
  ChangeDetectionStrategy,
  Component,
  ViewEncapsulation,
  computed,
  effect,
  input,
  output,
} from '@angular/core';
import { followAnchor } from './follow-anchor';
import { injectSafeContent } from './safe-content';
import type { Removal } from 'ngx-quire/document/safe';

/** Shows stored HTML as the editor does, without an engine. */
@Component({
  selector: 'quire-view',
  template: '',
  styleUrl: './content.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'quire-content',
    '[innerHTML]': 'shown().html',
    '(click)': 'followAnchor($event)',
  },
})
export class EditorViewComponent {
  readonly html = input<string | null | undefined>('');
  readonly contentRemoved = output<readonly Removal[]>();

  private readonly toSafeContent = injectSafeContent();
  protected readonly shown = computed(() => this.toSafeContent(this.html() ?? ''));

  protected readonly followAnchor = followAnchor;

  constructor() {
    effect(() => {
      const { removed } = this.shown();
      if (removed?.length) this.contentRemoved.emit(removed);
    });
  }
}
