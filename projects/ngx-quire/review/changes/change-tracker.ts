import { Injectable, computed, inject, signal, untracked } from '@angular/core';
import type { WritableSignal } from '@angular/core';
import type {
  Change as TextChange,
  EditReach,
  Editor,
  EditorSelection,
  ContentState,
  RevisedContent,
} from 'ngx-quire';
import {
  ɵconfine as confine,
  ɵlistChanges as listChanges,
  ɵrevise as revise,
  ɵresolveChanges as resolveChanges,
  ɵshowFinal as showFinal,
} from 'ngx-quire/document/changes';
import type {
  ɵChoice as Choice,
  ɵFoundChange as FoundChange,
  ɵItem as Item,
  ɵStamp as Stamp,
} from 'ngx-quire/document/changes';
import { Review } from '../review';
import type { ChangeTarget, ChangeView, TrackedChange, TrackedChanges } from './api';

export interface Change extends TrackedChange {
  readonly found: FoundChange;
}

function kindOf({ kinds }: FoundChange): TrackedChange['kind'] {
  if (kinds.has('inserted')) return kinds.has('deleted') ? 'replacement' : 'insertion';
  return kinds.has('deleted') ? 'deletion' : 'formatting';
}

function choiceOf(changes: readonly Change[]): Choice {
  const byItem = new Map<Item, FoundChange[]>();
  for (const { found } of changes)
    for (const item of found.items.keys()) byItem.set(item, [...(byItem.get(item) ?? []), found]);
  return (item, aspect, { author }) =>
    !!byItem
      .get(item)
      ?.some(({ items, stamp }) => items.get(item)?.includes(aspect) && stamp.author === author);
}

/** Tracks one field's edits, and resolves its changes. */
@Injectable()
export class ChangeTracker implements TrackedChanges {
  private readonly review = inject(Review);
  private content?: RevisedContent;
  private isSuspended = false;
  private readonly isOnForOneEdit = signal(false);

  /** The directive's input. */
  isWanted: WritableSignal<boolean> = signal(false);
  readonly view = signal<ChangeView>('markup');
  readonly isForced = computed(() => !this.review.can('edit') && this.review.can('suggest'));
  readonly isTracking = computed(
    () => !!this.review.settings() && (this.isWanted() || this.isForced() || this.isOnForOneEdit()),
  );
  readonly hasAny = computed(() => this.holdsChanges(this.review.html()));
  readonly list = computed(() => (this.hasAny() ? this.read(this.review.html()) : []));

  attach(editor: Editor): () => void {
    const { review } = this;
    // Without a name to put on it, nothing could be tracked.
    editor.addGuard((permission) => permission !== 'suggest' || !!review.settings());
    const content = (this.content = editor.revise({
      isActive: (html) => untracked(this.isTracking) || this.holdsChanges(html),
      prepare: ({ html, selection }, isTyping) =>
        this.stamp() ? showFinal(review.blocks(html), selection, isTyping) : undefined,
      revise: (before, after, reach, change) => {
        // The editor also takes back an edit whose revision throws.
        let isRefused = true;
        try {
          const update = this.revise(before, after, reach, change);
          isRefused = !!update?.isRefused;
          return update;
        } finally {
          if (isRefused) editor.notify('This edit cannot be tracked, so it was not made.');
        }
      },
    }));
    return () => void (this.content === content && (this.content = undefined));
  }

  canResolve(): boolean {
    return this.review.can('edit') && !this.review.editor()?.readonly();
  }

  /** The change that was stepped to, if it is still selected, or else all that the selection touches. */
  at({ start, end }: EditorSelection, changes = this.list()): Change[] {
    const touched = changes.filter(({ range }) =>
      start < end
        ? range.start < end && start < range.end
        : range.start <= start && start <= range.end,
    );
    const chosen = touched.find(
      ({ id, range }) => id === this.review.active() && range.start === start && range.end === end,
    );
    if (chosen || start < end) return chosen ? [chosen] : touched;
    return touched
      .sort((a, b) => a.range.end - a.range.start - (b.range.end - b.range.start))
      .slice(0, 1);
  }

  accept(target?: ChangeTarget): void {
    this.resolve('accept', target);
  }

  reject(target?: ChangeTarget): void {
    this.resolve('reject', target);
  }

  select({ id, range }: TrackedChange): void {
    this.view.set('markup');
    this.review.editor()?.setSelection(range);
    this.review.active.set(id);
    this.review.reveal(range);
  }

  next(): void {
    this.step(1);
  }

  previous(): void {
    this.step(-1);
  }

  /** Makes the content exactly this, tracked or not. */
  overwrite(html: string): void {
    const pieces = this.review.blocks(html).map((block) => block.html);
    this.content?.edit(() => ({ pieces }));
  }

  /** For an edit that brings its own tracked changes. A suggester's is tracked all the same. */
  withoutTracking(edit: () => void): void {
    this.isSuspended = !untracked(this.isForced);
    try {
      edit();
    } finally {
      this.isSuspended = false;
    }
  }

  /** Tracks one edit, and leaves the directive's input as it is. */
  withTracking(edit: () => void): void {
    this.isOnForOneEdit.set(true);
    try {
      edit();
    } finally {
      this.isOnForOneEdit.set(false);
    }
  }

  private revise(
    before: ContentState,
    after: ContentState,
    reach: EditReach,
    change?: TextChange,
  ): ReturnType<typeof revise> {
    const stamp = this.stamp();
    // Whoever writes the markup itself, untracked, means it.
    if (reach === 'all' && !stamp) return undefined;
    const old = this.review.blocks(before.html);
    const made = { after: this.review.blocks(after.html), selection: after.selection };
    const isOfFinal = !!stamp && reach === 'selection';
    const own = isOfFinal ? confine(old, made.after, before.selection, after.selection) : made;
    const update = revise({
      ...own,
      before: old,
      stamp,
      isOfFinal,
      edited: reach === 'all' ? undefined : before.selection,
      replaced:
        reach !== 'all' && change?.replacements.length === 1 ? change.replacements[0] : undefined,
    });
    const isConfined = own.after.some((block, index) => block !== made.after[index]);
    if (update || !isConfined) return update;
    return { pieces: own.after.map(({ html }) => html), selection: own.selection };
  }

  private step(by: 1 | -1): void {
    const [changes, selection] = [this.list(), this.review.editor()?.getSelection()];
    if (!selection || changes.length === 0) return;
    const { start, end } = selection;
    const present = changes.findIndex(
      ({ id, range }) => id === this.review.active() && start < end && range.start === start,
    );
    const ahead = changes.filter(({ range }) => range.start < start).length;
    this.select(
      changes.at(
        (present >= 0 ? present + by : by > 0 ? ahead : ahead - 1) % changes.length,
      ) as Change,
    );
  }

  private resolve(verdict: 'accept' | 'reject', target?: ChangeTarget): void {
    if (!this.canResolve()) return;
    this.content?.edit(({ html, selection }: ContentState) => {
      const blocks = this.review.blocks(html);
      if (target === 'all') return resolveChanges(blocks, selection, verdict, () => true);
      const changes = this.read(html);
      const chosen =
        target && 'id' in target
          ? changes.filter(({ id }) => id === target.id)
          : this.at(target ?? selection, changes);
      return resolveChanges(blocks, selection, verdict, choiceOf(chosen));
    });
  }

  private holdsChanges(html: string): boolean {
    return html.includes(' data-') && this.review.blocks(html).some(({ isTracked }) => isTracked);
  }

  private read(html: string): Change[] {
    const counts = new Map<string, number>();
    return listChanges(this.review.blocks(html)).map((found) => {
      const { stamp, start, end, inserted, deleted } = found;
      const key = `${stamp.time} ${stamp.author}`;
      const count = counts.get(key) ?? 0;
      counts.set(key, count + 1);
      const author = this.review.authorOf({ id: stamp.author, name: stamp.name });
      return {
        id: `${key} ${count}`,
        kind: kindOf(found),
        author,
        time: stamp.time,
        range: { start, end },
        inserted,
        deleted,
        found,
      };
    });
  }

  private stamp(): Stamp | undefined {
    if (this.isSuspended) return undefined;
    const user = untracked(() => (this.isTracking() ? this.review.settings()?.user : undefined));
    return user && { time: new Date().toISOString(), author: user.id, name: user.name };
  }
}
