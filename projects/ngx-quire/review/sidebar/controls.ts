import { computed, effect, inject, signal, untracked } from '@angular/core';
import type { Editor } from 'ngx-quire';
import { Threads } from '../comments/threads';
import { ICONS } from '../icons';
import { Review } from '../review';
import { Margin } from './margin';
import { SidebarComponent } from './sidebar.component';

/** The sidebar opens when there is first something to show, and from then on does as it is told. */
export function addSidebar(editor: Editor): void {
  const review = inject(Review);
  const margin = inject(Margin);
  const threads = inject(Threads);
  const isWanted = signal<boolean | undefined>(undefined);
  const isAvailable = computed(
    () => review.editor() === editor && !!review.settings() && review.settings()?.sidebar !== false,
  );
  const isOpen = computed(() => isAvailable() && !!isWanted());
  effect(() => {
    if (threads.draftId() || (!margin.isEmpty() && untracked(isWanted) === undefined))
      isWanted.set(true);
  });
  effect((onCleanup) => {
    if (!isOpen()) return;
    const panel = untracked(() => editor.openPanel<'ours'>(SidebarComponent, { title: 'Review' }));
    void panel.closed.then((result) => result ?? isWanted.set(false));
    onCleanup(() => panel.close('ours'));
  });
  editor.addButton({
    name: 'reviewSidebar',
    label: 'Comments and changes',
    icon: ICONS.sidebar,
    allowReadonly: true,
    active: isOpen,
    enabled: isAvailable,
    run: () => isWanted.set(!isOpen()),
  });
}
