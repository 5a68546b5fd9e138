import { Injectable, computed, effect, inject, signal } from '@angular/core';
import type { Editor, EditorSelection } from 'ngx-quire';
import { ɵfirstIndex as firstIndex } from 'ngx-quire/document';
import { ChangeTracker } from '../changes/change-tracker';
import type { Change } from '../changes/change-tracker';
import type { CommentThread } from '../comments/api';
import { Threads } from '../comments/threads';
import { Review } from '../review';
import { Painter } from './painter';

/** A change, a thread or, with neither, the draft of a thread. */
export interface Note extends EditorSelection {
  readonly id: string;
  readonly change?: Change;
  readonly thread?: CommentThread;
}

/** While someone types, the margin waits for a pause, but not for ever. */
const PAUSE_MS = 250;
const MAX_WAIT_MS = 1500;
/** How far past the window's edge something still counts as in sight. */
const REACH = 200;

/** Follows which changes and threads there are, which are in sight, and which one the person is at. */
@Injectable()
export class Margin {
  private readonly review = inject(Review);
  private readonly changes = inject(ChangeTracker);
  private readonly threads = inject(Threads);
  private painter?: Painter;
  private timer?: ReturnType<typeof setTimeout>;
  private waitingSince = 0;
  private frame = 0;
  private hasMoved = false;

  /** The notes, in the order of the text. Unlike the lists that it is made from, this does not change with each key. */
  readonly notes = signal<readonly Note[]>([]);
  /** The unresolved ones whose text is in sight. */
  readonly inSight = signal<readonly Note[]>([]);
  readonly isEmpty = computed(() => this.notes().every(({ thread }) => thread?.isResolved));

  constructor() {
    effect(() => {
      for (const read of [
        this.threads.opened,
        this.threads.searches,
        this.threads.draftId,
        this.review.active,
        this.review.people,
        this.changes.view,
      ])
        read();
      this.refreshSoon();
    });
  }

  attach(editor: Editor): () => void {
    const ending = new AbortController();
    let size: ResizeObserver | undefined;
    editor.on('ready', () =>
      this.review.outside(() => {
        if (!Painter.isSupported(editor)) return;
        this.painter = new Painter(editor);
        const refresh = (): void =>
          void (this.notes().length > 0 && !this.timer && this.refreshSoon());
        const trees = [
          editor.element.ownerDocument,
          editor.element.getRootNode(),
          editor.root.ownerDocument,
        ];
        for (const tree of new Set(trees)) {
          const scrolled = ({ target }: Event): void =>
            void ((target as Element).closest?.('quire-sidebar') || refresh());
          tree.addEventListener('scroll', scrolled, {
            capture: true,
            passive: true,
            signal: ending.signal,
          });
        }
        (size = new ResizeObserver(refresh)).observe(editor.element);
        size.observe(editor.wrapper.viewport);
      }),
    );
    editor.on('ready', () => this.refreshSoon());
    editor.on('load', () => this.refreshSoon());
    editor.on(
      'change',
      () => (this.notes().length > 0 || this.changes.hasAny()) && this.refreshLater(),
    );
    editor.on('selection', () => {
      this.hasMoved = true;
      if (!this.timer && this.notes().length > 0) this.refreshSoon();
    });
    return () => {
      ending.abort();
      size?.disconnect();
      this.stop();
      this.painter?.destroy();
      this.painter = undefined;
    };
  }

  /** The top of a range, in the window. */
  topOf({ start, end }: EditorSelection): number {
    const editor = this.review.editor();
    if (!editor || !this.painter) return 0;
    return editor.rectAt({ start, end: Math.min(end, start + 1) }).top;
  }

  refreshSoon(): void {
    this.review.outside(() => {
      if (this.review.editor()) this.frame ||= requestAnimationFrame(() => this.refresh());
    });
  }

  private refreshLater(): void {
    if (!this.timer) this.waitingSince = Date.now();
    if (Date.now() - this.waitingSince > MAX_WAIT_MS) return;
    clearTimeout(this.timer);
    this.timer = this.review.outside(() => setTimeout(() => this.refresh(), PAUSE_MS));
  }

  private stop(): void {
    if (this.frame) cancelAnimationFrame(this.frame);
    this.frame = 0;
    this.timer = void clearTimeout(this.timer);
  }

  private refresh(): void {
    this.stop();
    const editor = this.review.editor();
    if (!editor) return;
    const notes = this.collect();
    const open = notes.filter(({ thread }) => !thread?.isResolved);
    if (this.hasMoved && !this.threads.draftId())
      this.review.active.set(this.noteAt(editor.getSelection(), open));
    this.hasMoved = false;
    const [from, to] = this.sightOf(editor, open);
    const isMarking = this.changes.view() === 'markup';
    const marked = open.filter(({ change, start, end }) => isMarking && !change && start < end);
    this.notes.set(notes);
    this.inSight.set(open.slice(from, to));
    this.painter?.colour(this.changes.list().map(({ author }) => author));
    this.painter?.highlight(
      marked.map((note) => ({ ...note, isActive: note.id === this.review.active() })),
    );
  }

  private collect(): Note[] {
    const { threads } = this;
    const placed = (id: string): Note => ({ id, start: 0, end: 0, ...threads.placeOf(id) });
    const draft = threads.draftId();
    const others = threads.threads().filter(({ id }) => id !== draft);
    return [
      ...(draft ? [placed(draft)] : []),
      ...others.map((thread) => ({ ...placed(thread.id), thread })),
      ...this.changes.list().map((change) => ({ id: change.id, ...change.range, change })),
    ].sort((a, b) => a.start - b.start);
  }

  private noteAt({ start }: EditorSelection, notes: readonly Note[]): string | undefined {
    const around = notes.filter(
      (note) => note.start <= start && start <= note.end && note.start < note.end,
    );
    const kept = around.find((note) => note.id === this.review.active() && note.start === start);
    return (kept ?? around.sort((a, b) => a.end - a.start - (b.end - b.start))[0])?.id;
  }

  /** The indexes of the first note in sight, and of the first after those. */
  private sightOf({ wrapper }: Editor, notes: readonly Note[]): [number, number] {
    if (!this.painter || notes.length === 0 || this.changes.view() !== 'markup') return [0, 0];
    const { top, bottom } = wrapper.viewport.getBoundingClientRect();
    const firstBelow = (line: number): number =>
      firstIndex(notes, (note) => this.topOf(note) >= line);
    return [
      firstBelow(Math.max(top - 12, -REACH)),
      firstBelow(Math.min(bottom, window.innerHeight + REACH)),
    ];
  }
}
