import {
  ChangeDetectionStrategy,
  Component,
  ViewContainerRef,
  effect,
  input,
  untracked,
  viewChild,
} from '@angular/core';
import type { ReviewDirective } from '../review.directive';
import { SidebarComponent } from './sidebar.component';

/** The sidebar, for a container of the app's own. Beside the text, it lines up with it. */
@Component({
  selector: 'quire-review-sidebar',
  template: '<ng-container #place />',
  styles: ':host { display: flex; flex-direction: column; color: var(--q-text); font-size: 14px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'quire-themed' },
})
export class ReviewSidebarComponent {
  readonly review = input.required<ReviewDirective>();

  private readonly place = viewChild.required('place', { read: ViewContainerRef });

  constructor() {
    effect((onCleanup) => {
      const place = this.place();
      const injector = this.review().ɵinjector;
      const sidebar = untracked(() => place.createComponent(SidebarComponent, { injector }));
      onCleanup(() => sidebar.destroy());
    });
  }
}
