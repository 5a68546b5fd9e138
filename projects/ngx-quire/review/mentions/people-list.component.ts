import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterRenderEffect,
  computed,
  inject,
  input,
  viewChild,
} from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import type { Person } from '../models';
import type { Suggestions } from './suggestions';

const GAP = 4;

/** The list to choose a mention from. Focus stays in the text, whose keys steer it. */
@Component({
  selector: 'quire-people-list',
  template: `
    @let list = suggestions();
    <div #popup hidden [attr.dir]="translator.locale().direction">
      @if (list.hasFailed()) {
        <p>{{ status() }}</p>
      } @else {
        <ul role="listbox" [id]="list.id" [attr.aria-label]="translator.translate('People')">
          @for (person of list.people(); track $index) {
            <li
              role="option"
              dir="auto"
              [id]="list.id + '-' + $index"
              [attr.aria-selected]="$index === list.index()"
              (mousedown)="pick($event, person)"
            >
              {{ person.name }}
            </li>
          }
        </ul>
      }
    </div>
    <span role="status">{{ status() }}</span>
  `,
  styleUrl: './people-list.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PeopleListComponent {
  readonly suggestions = input.required<Suggestions>();
  /** What the list hangs under. */
  readonly anchor = input.required<() => DOMRect>();

  protected readonly translator = inject(EditorTranslator);
  protected readonly status = computed(() => {
    const { people, index, hasFailed } = this.suggestions();
    return hasFailed()
      ? this.translator.translate('People could not be looked up.')
      : (people()[index()]?.name ?? '');
  });
  private readonly popup = viewChild.required<ElementRef<HTMLElement>>('popup');

  constructor() {
    afterRenderEffect((onCleanup) => {
      const { people, hasFailed } = this.suggestions();
      const popup = this.popup().nativeElement;
      if (people().length === 0 && !hasFailed()) return;
      const place = (): void => this.place(popup);
      popup.hidden = false;
      popup.popover = 'manual';
      popup.showPopover?.();
      place();
      window.addEventListener('scroll', place, true);
      onCleanup(() => {
        window.removeEventListener('scroll', place, true);
        popup.hidden = true;
        popup.popover = null;
      });
    });
  }

  protected pick(event: Event, person: Person): void {
    event.preventDefault();
    this.suggestions().choose(person);
  }

  private place(popup: HTMLElement): void {
    const { left, top, bottom } = this.anchor()();
    const { offsetWidth: width, offsetHeight: height } = popup;
    const fits = bottom + GAP + height <= window.innerHeight || top < height;
    popup.style.top = `${fits ? bottom + GAP : top - GAP - height}px`;
    popup.style.left = `${Math.max(Math.min(left, window.innerWidth - width - GAP), 0)}px`;
  }
}
