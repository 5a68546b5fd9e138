import { computed, untracked } from '@angular/core';
import type { Signal, Type } from '@angular/core';
import { ɵoffsetsOf as offsetsOf } from 'ngx-quire/document';
import type { Decoration, DecorationSet } from '../../api/decorations';
import type { EditorSelection, SelectionTarget } from '../../api/editor';
import type { EditorWrapper } from '../../api/editor-wrapper';
import type { FormatName } from '../../api/formats';
import type { DialogOptions, PanelOptions, PanelRef } from '../../api/panel-ref';
import type { PopupOptions } from '../../api/popups';
import type { Question } from '../../api/questions';
import type { FollowOptions, FollowedRange, UndoOptions } from '../../api/ranges';
import type { RevisedContent, Reviser } from '../../api/reviser';
import type { SharedContent, Sharing } from '../../api/sharing';
import { Refusal } from '../content/content-intake';
import type { EditorContent } from '../content/editor-content';
import { EditorFormats } from '../formats/editor-formats';
import { checkFormat } from '../formats/format-table';
import { followGestures } from '../edits/gestures';
import { settlePending } from '../content/pending';
import { Registrations } from './registrations';
import type { EditorParts } from './registrations';
import { RangeReplacer } from '../ranges/range-replacer';
import { rectInField } from '../ranges/rect-in-field';
import { EditorDecorations } from '../view/decorations/editor-decorations';
import { share } from '../edits/share';
import { takeOverUndo } from '../history/undo-keys';

/** `Editor`, built on the wrapper's primitives. */
export class ExtensionEditor extends Registrations {
  readonly wrapper: EditorWrapper;
  readonly element: HTMLElement;
  readonly readonly: Signal<boolean>;
  readonly singleLine: boolean;
  readonly sharing: Signal<Sharing | undefined>;
  /** It exists from `begin` on. */
  formats!: EditorFormats;

  private content?: EditorContent;
  private decorations?: EditorDecorations;
  private replacer?: RangeReplacer;

  constructor(parts: EditorParts) {
    super(parts);
    this.wrapper = parts.wrapper;
    this.element = parts.element;
    this.singleLine = parts.singleLine;
    this.sharing = parts.registry.sharing.asReadonly();
    this.readonly = computed(() => parts.mode() !== 'edit');
  }

  get root(): HTMLElement {
    this.started();
    return this.wrapper.root;
  }

  begin(content: EditorContent): void {
    this.content = content;
    this.stage.set('ready');
    this.listeners.start(this.wrapper.root);
    this.formats = new EditorFormats(this, content, this.parts);
    this.replacer = new RangeReplacer(this, content);
    this.on('selection', () => content.flow.noteSelection());
    this.parts.registry.keep(takeOverUndo(this));
    this.parts.registry.keep(followGestures(this, content.flow));
  }

  end(): void {
    this.listeners.stop();
    this.parts.callbacks.inEngine(() => this.stage.set('ended'));
  }

  getHtml(): string {
    return this.read().html();
  }

  getValue(): string {
    return this.read().value();
  }

  override getText({ start, end }: EditorSelection = { start: 0, end: Infinity }): string {
    return this.read().ranges.text().substring(start, end);
  }

  override replace(
    range: EditorSelection,
    html: string,
    { group }: UndoOptions = {},
  ): EditorSelection | undefined {
    let made: EditorSelection | undefined;
    this.edit(() => (made = this.replacer?.replace(range, html, group)));
    return made;
  }

  setHtml(html: string, { undoStep = true } = {}): void {
    this.edit((content) => content.setHtml(html, undoStep));
  }

  setValue(value: string, { revise = true } = {}): void {
    this.edit((content) => content.setValue(value, revise));
  }

  insertHtml(html: string): void {
    this.edit((content) => content.insertHtml(html));
  }

  insertText(text: string): void {
    this.edit((content) => this.formats.type(() => content.insertText(text)));
  }

  deleteSelection(): void {
    this.edit((content) => content.deleteSelection());
  }

  insertBreak(kind: 'block' | 'line'): void {
    this.edit((content) => content.insertBreak(kind));
  }

  format(name: FormatName, value: string | null = null): void {
    checkFormat(this.parts.registry.formats, name, value);
    this.edit(() => this.formats.apply(name, value));
  }

  override formatText(name: FormatName, value: string | null, apply: () => void): void {
    this.edit(() => this.formats.applyToText(name, value, apply));
  }

  hasFormat(name: FormatName, value?: string): boolean {
    this.read();
    return this.formats.has(name, value);
  }

  getSelection(): EditorSelection {
    this.read();
    return this.parts.selection.offsets();
  }

  getRange(): Range {
    this.read();
    return this.parts.selection.range();
  }

  getSelectedCells(): readonly HTMLElement[] {
    this.read();
    return this.wrapper.selectedCells();
  }

  closest<Found extends Element = HTMLElement>(selector: string): Found | null {
    this.read();
    return this.parts.selection.closest(selector);
  }

  setSelection(target: SelectionTarget): void {
    this.act(() => this.parts.selection.select(target));
  }

  focus(): void {
    const { selection } = this.parts;
    this.act(() => {
      const cells = this.wrapper.selectedCells();
      if (cells.length > 0) this.wrapper.selectCells?.(cells);
      else selection.select(selection.range());
    });
  }

  rangeAt(positions: EditorSelection): Range {
    this.read();
    return this.parts.selection.toRange(positions);
  }

  override positionsOf(range: AbstractRange): EditorSelection {
    this.read();
    return offsetsOf(this.root, range, this.parts.selection.reading());
  }

  override cleanHtml(html: string): string {
    return this.started().cleanHtml(html);
  }

  override rectAt(range: EditorSelection): DOMRect {
    return rectInField(this, range);
  }

  override follow(range: EditorSelection, options?: FollowOptions): FollowedRange {
    return this.started().ranges.follow(range, options);
  }

  override decorate(decorations: readonly Decoration[]): DecorationSet {
    this.decorations ??= new EditorDecorations(this, this.started(), this.parts);
    const hasEnded = untracked(this.stage) === 'ended';
    const set = this.decorations.add(hasEnded ? [] : decorations);
    if (hasEnded) set.remove();
    return set;
  }

  transact(
    edit: () => void,
    { atSelection, group }: UndoOptions & { atSelection?: boolean } = {},
  ): void {
    const inCallersZone = this.parts.callbacks.bindToZone(edit);
    this.edit((content) => content.transact(inCallersZone, atSelection, group));
  }

  settle(key: string, attributes: Readonly<Record<string, string | null>>): void {
    this.act(({ flow, history }) =>
      flow.hold(() => settlePending(this.root, history, key, attributes)),
    );
  }

  undo(): void {
    this.edit(({ flow }) => flow.undoOrRedo('undo'));
  }

  redo(): void {
    this.edit(({ flow }) => flow.undoOrRedo('redo'));
  }

  canUndo(): boolean {
    return this.read().history.canUndo() && this.stage() === 'ready';
  }

  canRedo(): boolean {
    return this.read().history.canRedo() && this.stage() === 'ready';
  }

  revise(reviser: Reviser): RevisedContent {
    const { registry, callbacks } = this.parts;
    if (this.stage() !== 'initializing')
      throw new Error('Call revise() in initialize(): the engine has already started.');
    if (registry.reviser)
      throw new Error('Another extension already revises the edits of this editor.');
    const use = (next?: Reviser): void => callbacks.inEngine(() => registry.useReviser(next));
    use(reviser);
    registry.keep(use);
    return { edit: (draw) => this.edit(({ flow }) => flow.redraw(draw)) };
  }

  share(sharing: Sharing): SharedContent {
    return this.parts.callbacks.inEngine(() => share(this.started(), this.parts, sharing));
  }

  ask<Name extends string>(
    title: string,
    questions: readonly Question<Name>[],
  ): Promise<Record<Name, string> | undefined> {
    const asking = this.parts.surfaces().useTools(({ ask }) => ask(this, title, questions));
    return this.watch(asking, { closeOnLoad: true }).closed.then((answer) => answer);
  }

  openDialog<Result>(component: Type<unknown>, options: DialogOptions): PanelRef<Result> {
    // Ends an engine's own selection of a picture or cells, which would take the dialog's keys.
    this.setSelection(this.getRange());
    return this.watch(this.parts.surfaces().openDialog(component, options), options);
  }

  openPanel<Result>(component: Type<unknown>, options: PanelOptions): PanelRef<Result> {
    this.started();
    return this.watch(this.parts.surfaces().openPanel(component, options), options);
  }

  override openPopup<Result>(component: Type<unknown>, options: PopupOptions): PanelRef<Result> {
    this.started();
    return this.watch(this.parts.surfaces().openPopup(component, options), options);
  }

  notify(message: string, params?: Readonly<Record<string, string | number>>): void {
    this.parts.surfaces().notify(message, params);
  }

  private watch<Result>(
    ref: PanelRef<Result>,
    { closeOnLoad }: Pick<DialogOptions, 'closeOnLoad'>,
  ): PanelRef<Result> {
    if (closeOnLoad) void ref.closed.finally(this.on('load', () => ref.close()));
    return ref;
  }

  private started(): EditorContent {
    if (this.content) return this.content;
    throw new Error("The engine has not started yet. Do this in editor.on('ready', …).");
  }

  private read(): EditorContent {
    this.parts.registry.revision();
    return this.started();
  }

  /** An answer that arrives after the editor has gone is dropped. */
  private act(action: (content: EditorContent) => void): void {
    const content = this.started();
    this.parts.callbacks.inEngine(() => this.stage() === 'ready' && action(content));
  }

  private edit(action: (content: EditorContent) => void): void {
    this.act((content) => {
      try {
        if (!this.readonly()) action(content);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.notify(error.message);
      }
    });
  }
}
