import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterRenderEffect,
  computed,
  inject,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import { ChangeTracker } from '../changes/change-tracker';
import { describe } from '../changes/describe';
import { Threads } from '../comments/threads';
import { Review } from '../review';
import { ChangeCardComponent } from './change-card.component';
import { UnsentTexts } from './composer.component';
import { keepFocusOnReorder } from './keep-focus';
import { Margin } from './margin';
import type { Note } from './margin';
import { SinglePressDirective } from './single-press.directive';
import { GAP, stack } from './stack';
import { ThreadCardComponent } from './thread-card.component';

const PAGE = 40;
/** More would be pushed far from their text. */
const MAX_ALIGNED = 20;

/** The cards of changes and threads: those in sight beside their text, or all in a list. */
@Component({
  selector: 'quire-sidebar',
  imports: [ChangeCardComponent, SinglePressDirective, ThreadCardComponent],
  providers: [UnsentTexts],
  templateUrl: './sidebar.component.html',
  styleUrl: './sidebar.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.dir]': 'translator.locale().direction' },
})
export class SidebarComponent {
  protected readonly translator = inject(EditorTranslator);
  protected readonly review = inject(Review);
  protected readonly threads = inject(Threads);
  protected readonly margin = inject(Margin);
  private readonly changes = inject(ChangeTracker);
  private readonly list = viewChild.required<ElementRef<HTMLElement>>('list');

  protected readonly wantsAll = signal(false);
  protected readonly isBeside = signal(true);
  protected readonly isAligned = computed(
    () => this.isBeside() && !this.wantsAll() && this.changes.view() === 'markup',
  );
  protected readonly count = signal(PAGE);
  protected readonly hasMore = computed(
    () => !this.isAligned() && this.margin.notes().length > this.count(),
  );
  private readonly active = computed(() =>
    this.margin.notes().find(({ id }) => id === this.review.active()),
  );
  protected readonly notes = computed(() => {
    const active = this.active();
    const notes = this.isAligned()
      ? this.margin.inSight().slice(0, MAX_ALIGNED)
      : this.margin.notes().slice(0, this.count());
    // Someone may be writing in it.
    const isMissing =
      active && !notes.includes(active) && !(this.isAligned() && active.thread?.isResolved);
    return isMissing ? [...notes, active].sort((a, b) => a.start - b.start) : notes;
  });
  /** What is read out for someone who steps through the changes and cannot see the cards. */
  protected readonly announcement = computed(() => {
    const change = this.active()?.change;
    return change ? `${change.author.name}. ${describe(change, this.translator)}` : '';
  });
  private lastActive?: string;

  constructor() {
    keepFocusOnReorder(this.notes);
    afterRenderEffect((onCleanup) => {
      const list = this.list().nativeElement;
      const notes = this.notes();
      const isAligned = this.isAligned();
      const editor = this.review.editor();
      this.review.active();
      if (!editor || typeof ResizeObserver === 'undefined') return;
      const arrange = (): void => {
        const [own, text] = [list, editor.wrapper.viewport].map((element) =>
          element.getBoundingClientRect(),
        );
        this.isBeside.set(own.left >= text.right - 1 || own.right <= text.left + 1);
        this.arrange(list, isAligned ? notes : undefined);
      };
      // It reports each card at once, and again when one grows.
      const size = new ResizeObserver(arrange);
      untracked(() =>
        [list, ...list.querySelectorAll('article')].forEach((element) => size.observe(element)),
      );
      onCleanup(() => size.disconnect());
    });
  }

  protected showMore(): void {
    this.count.update((count) => count + PAGE);
  }

  protected choose(note: Note): void {
    if (this.review.active() === note.id) return;
    this.review.active.set(note.id);
    if (this.isBeside() && !this.isAligned()) this.review.reveal(note);
  }

  private arrange(list: HTMLElement, notes: readonly Note[] | undefined): void {
    const cards = Array.from(list.querySelectorAll('article'));
    const active = this.review.active();
    const isNewChoice = active !== this.lastActive;
    const card = cards.find(({ dataset }) => dataset['note'] === active);
    if (card || !active) this.lastActive = active;
    if (!notes) {
      for (const each of cards) each.style.marginTop = '';
      list.style.removeProperty('--q-room');
      if (isNewChoice && card && !card.matches(':hover')) list.scrollTop = card.offsetTop - GAP;
      return;
    }
    const origin = list.getBoundingClientRect().top;
    const sizes = cards.map(({ offsetHeight: height }, index) => ({
      height,
      wanted: this.margin.topOf(notes[index]) - origin - GAP,
    }));
    const tops = stack(sizes, card ? cards.indexOf(card) : -1);
    // What is pushed above the list's top can be scrolled to.
    const lift = Math.max(-(tops[0] ?? 0), 0);
    cards.forEach((each, index) => {
      const above = index > 0 ? tops[index - 1] + sizes[index - 1].height : -lift;
      each.style.marginTop = `${tops[index] - above}px`;
    });
    list.style.setProperty('--q-room', lift > 0 ? '100%' : '0');
    const below = card ? card.offsetTop + card.offsetHeight + 2 - list.clientHeight : 0;
    if (isNewChoice || card?.matches(':focus-within')) list.scrollTop = Math.max(lift, below);
  }
}
