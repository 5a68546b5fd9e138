import type { ɵBlockCache as BlockCache } from 'ngx-quire/document';
import type { EditorSelection } from '../../api/editor';
import type { Drawing, EditReach, Moment } from '../../api/reviser';
import type { BlockPatcher } from '../content/block-patcher';
import type { ContentParts } from '../content/editor-content';
import { ValueHistory, drawingOf, piecesOf } from '../history/value-history';

const MAX_CELLS = 100;

/** Takes what has changed in the DOM for an edit, has it revised and recorded, and tells everyone. */
export class EditFlow {
  /** In place of the engine's, if edits are revised. */
  readonly history?: ValueHistory;
  /** While it is set, a change of the DOM is part of an edit that has not ended. */
  isPaused = false;
  /** Of the edit under way. */
  reach: EditReach = 'unknown';

  /** The content as the form knows it. */
  private settled = '';
  /** The content before the edit under way. */
  private known = '';
  /** The selection in that. It is followed only for a reviser or a shared document. */
  private selection: EditorSelection = { start: 0, end: 0 };
  private points: readonly unknown[] = [];
  private isPrepared = false;
  /** Text that the browser is about to put in place of a selection. */
  private expected?: EditorSelection & { readonly text: string };
  private holds = 0;

  constructor(
    private readonly parts: ContentParts,
    private readonly cache: BlockCache,
    private readonly patcher: BlockPatcher,
    private readonly value: () => string,
  ) {
    const { reviser, settings } = parts.registry;
    if (reviser) this.history = new ValueHistory(settings.undoDepth);
  }

  get isRevising(): boolean {
    return !!this.parts.registry.reviser?.isActive(this.known);
  }

  html(): string {
    return this.isPrepared ? this.known : this.cache.read();
  }

  /** What the DOM has now is no edit. */
  restart(): void {
    this.isPaused = this.isPrepared = false;
    this.reach = 'unknown';
    this.settled = this.known = this.cache.read();
    this.points = [];
    this.expected = undefined;
    this.history?.reset();
  }

  noteSelection(): void {
    const { registry, selection } = this.parts;
    if (!registry.reviser && !registry.sharing()) return;
    if (this.cache.read() === this.known && this.hasMoved()) this.selection = selection.offsets();
  }

  /** Gives the reviser its turn before the engine's. `typed` is text that the browser is about to insert. */
  prepare(isTyping: boolean, typed?: string): void {
    const { registry, wrapper, callbacks } = this.parts;
    if (!this.isRevising || this.cache.read() !== this.known || wrapper.selectedCells().length > 0)
      return;
    this.noteSelection();
    this.reach = 'selection';
    const drawing = callbacks.guard(() =>
      registry.reviser?.prepare({ html: this.known, selection: this.selection }, isTyping),
    );
    if (!drawing) return;
    this.isPrepared = true;
    // For text from an input method, Chromium has worked out the caret from the content as it was.
    if (typed && drawing.selection) this.expected = { ...drawing.selection, text: typed };
    this.draw(drawing, true);
  }

  hold(edit: () => void): void {
    this.holds++;
    try {
      edit();
    } finally {
      this.holds--;
      this.publish();
    }
  }

  /** Shows what other people have made of the content. */
  receive(pieces: readonly string[], shown?: () => EditorSelection | undefined): void {
    const { selection, options } = this.parts;
    this.publish();
    this.patcher.show(pieces);
    this.parts.onShared();
    this.known = this.cache.read();
    const wanted = shown?.();
    if (wanted && selection.exists) selection.follow(wanted);
    if (wanted) this.selection = wanted;
    this.points = [];
    this.publish((value) => options.onReceive?.(value));
  }

  /** An edit that is not revised. */
  redraw(draw: (now: Moment) => Drawing | undefined): void {
    this.takeEdit();
    this.noteSelection();
    const before = { html: this.known, selection: this.selection };
    const drawing = draw(before);
    if (!drawing) return;
    this.endStep();
    this.draw(drawing);
    this.keepWithinLimits();
    this.record(before, this.now(), true);
    this.endStep();
    this.publish();
  }

  travel(direction: 'undo' | 'redo'): void {
    const { registry, wrapper } = this.parts;
    const [sharing, { history }] = [registry.sharing(), this];
    if (!sharing && !history) return this.hold(() => wrapper.travel(direction));
    this.takeEdit();
    this.hold(() => {
      if (sharing) return sharing[direction]();
      const drawing = history?.travel(direction);
      if (drawing) this.draw(drawing);
      ({ html: this.known, selection: this.selection } = this.now());
    });
    registry.touch();
  }

  keepWithinLimits(): void {
    const { known } = this;
    const takeBack = (): void => this.draw({ pieces: piecesOf(known) });
    this.parts.limits.enforce(known, this.cache.read(), takeBack);
  }

  endStep(): void {
    this.expected = undefined;
    this.parts.registry.sharing()?.endStep();
    this.history?.endStep();
  }

  publish(tell = this.parts.options.onChange): void {
    if (this.holds > 0) return;
    this.takeEdit();
    if (this.known === this.settled) return;
    this.settled = this.known;
    const { registry, callbacks, selection, options } = this.parts;
    // Seen now, the caret's move causes no second round of change detection.
    const moved = selection.observe();
    callbacks.inApp(() => {
      const value = this.value();
      callbacks.guard(() => tell?.(value));
      if (tell === options.onChange) registry.emit('edit');
      registry.emit('change');
      if (moved) registry.emit('selection');
    });
  }

  private takeEdit(): void {
    const { reach } = this;
    const { registry } = this.parts;
    this.placeCaret();
    this.expected = undefined;
    this.isPaused = this.isPrepared = false;
    this.reach = 'unknown';
    this.keepWithinLimits();
    const html = this.cache.read();
    if (html === this.known) return;
    if (!registry.reviser && !registry.sharing()) return void (this.known = html);
    const [before, made] = [{ html: this.known, selection: this.selection }, this.now()];
    const isRedrawn = this.isRevising && this.revise(before, made, reach);
    if (isRedrawn) this.keepWithinLimits();
    this.record(before, isRedrawn ? this.now() : made, isRedrawn);
  }

  /** After the expected text. If the selection spanned cells, that can be some emptied cells further on. */
  private placeCaret(): void {
    if (!this.expected) return;
    const { start, end, text } = this.expected;
    const { selection } = this.parts;
    const places = Array.from(
      { length: Math.min(end - start, MAX_CELLS) + 1 },
      (_, by) => start + by,
    );
    const holdsText = (at: number): boolean =>
      selection.toRange({ start: at, end: at + text.length }).toString() === text;
    const caret = ((start < end ? places.find(holdsText) : undefined) ?? start) + text.length;
    selection.follow({ start: caret, end: caret });
  }

  /** An edit that cannot be revised must not pass. */
  private revise(before: Moment, after: Moment, reach: EditReach): boolean {
    const { registry, callbacks } = this.parts;
    const isRedrawn = callbacks.guard(() => {
      const drawing = registry.reviser?.revise(before, after, reach);
      if (drawing) this.draw(drawing);
      return !!drawing;
    });
    if (isRedrawn === undefined) this.draw(drawingOf(before));
    return isRedrawn !== false;
  }

  private record(before: Moment, after: Moment, isRedrawn: boolean): void {
    const { registry, callbacks } = this.parts;
    this.known = after.html;
    this.selection = after.selection;
    this.hasMoved();
    if (after.html === before.html) return;
    const sharing = registry.sharing();
    if (!sharing) return this.history?.record(before, after);
    const { start, end } = before.selection;
    // Backspace edits before the caret. A reviser may have kept what was selected.
    const place = { start: isRedrawn ? end : Math.min(start, after.selection.start), end };
    callbacks.guard(() => sharing.record(after.html, place));
  }

  private now(): Moment {
    return { html: this.cache.read(), selection: this.parts.selection.offsets() };
  }

  private draw({ pieces, selection: wanted }: Drawing, isAfresh = false): void {
    const { wrapper, selection } = this.parts;
    const hadFocus = wrapper.root.matches(':focus');
    this.patcher.show(pieces);
    // Browsers delete otherwise where a line's text is in several nodes.
    if (isAfresh && this.selection.start < this.selection.end) wrapper.root.normalize();
    if (!wanted || !selection.exists) return;
    if (hadFocus && (isAfresh || !wrapper.getRange())) selection.select(wanted);
    else selection.follow(wanted);
  }

  /** Since it was last asked. This is cheaper than finding the positions. */
  private hasMoved(): boolean {
    const range = this.parts.wrapper.getRange();
    const points = [
      range?.startContainer,
      range?.startOffset,
      range?.endContainer,
      range?.endOffset,
    ];
    const isSame = !!range && points.every((each, index) => each === this.points[index]);
    this.points = points;
    return !isSame;
  }
}
