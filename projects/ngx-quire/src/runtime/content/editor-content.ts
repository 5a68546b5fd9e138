import { ɵNO_ARTEFACTS as NO_ARTEFACTS, escapeHtml, ɵsetHtml as setHtml } from 'ngx-quire/document';
import { ɵreadValue as readValue } from 'ngx-quire/document/text';
import type { StorageFormat } from 'ngx-quire/document/text';
import {
  ɵdeleteSelection as deleteSelection,
  ɵinsertContent as insertContent,
  ɵinsertLineBreak as insertLineBreak,
  ɵsplitBlock as splitBlock,
} from 'ngx-quire/editing/keys';
import type { ɵEditCommand as EditCommand, ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import type { EditorSelection } from '../../api/editor';
import type { EditorOptions } from '../../api/editor-options';
import type { EditorWrapper } from '../../api/editor-wrapper';
import { textToHtml } from '../../content/clipboard-html';
import type { Callbacks } from '../callbacks';
import { EditFlow } from '../edits/edit-flow';
import type { EditOptions } from '../edits/edit-flow';
import { piecesOf } from '../edits/revision';
import type { Registry } from '../extensions/registry';
import { EditorHistory } from '../history/editor-history';
import type { EditLimits } from '../limits/edit-limits';
import { FollowedRanges } from '../ranges/followed-ranges';
import { revealCaret } from '../selection/reveal';
import type { SelectionState } from '../selection/selection-state';
import { BlockPatcher } from './block-patcher';
import type { ContentIntake } from './content-intake';
import { LiveContent } from './live-content';
import { withoutPending } from './pending';

export interface ContentParts {
  readonly wrapper: EditorWrapper;
  readonly options: EditorOptions;
  readonly callbacks: Callbacks;
  readonly registry: Registry;
  readonly selection: SelectionState;
  readonly intake: ContentIntake;
  readonly limits: EditLimits;
  readonly format: StorageFormat | null;
  /** Shared content has taken the place of the form's value. */
  onShared(): void;
}

/** The content of a started editor: what goes in, and the value that comes out. */
export class EditorContent {
  readonly flow: EditFlow;
  readonly history: EditorHistory;
  readonly ranges: FollowedRanges;

  constructor(private readonly parts: ContentParts) {
    const { wrapper, registry, selection, intake } = parts;
    const artefacts = withoutPending(wrapper.artefacts, () => this.history.includePending());
    const live = new LiveContent(wrapper.root, artefacts, () => this.flow.noteMutation());
    selection.reading = live.reading;
    const patcher = new BlockPatcher(wrapper, live, intake);
    this.history = new EditorHistory(parts, live, patcher);
    this.ranges = new FollowedRanges(live);
    this.flow = new EditFlow(parts, live, patcher, this.history, this.ranges, () => this.value());
    registry.keep(() => live.disconnect());
  }

  html(): string {
    return this.flow.read();
  }

  value(): string {
    const { registry, callbacks, format } = this.parts;
    const html = [...registry.valueFilters].reduceRight(
      (result, filter) => callbacks.guard(() => filter.toValue?.(result)) ?? result,
      this.html(),
    );
    return callbacks.guard(() => format?.fromHtml(html)) ?? html;
  }

  fromValue(value: string): string {
    const { registry, callbacks, intake, format } = this.parts;
    const read = readValue(format, value, intake.embedHosts, (error) => callbacks.report(error));
    // Filters get nothing that is past the limits.
    if (registry.valueFilters.size > 0) intake.check(read);
    return [...registry.valueFilters].reduce(
      (html, filter) => callbacks.guard(() => filter.toEditor?.(html)) ?? html,
      read,
    );
  }

  toHtml(value: string): string {
    return this.parts.intake.clean(this.fromValue(value), NO_ARTEFACTS, 'store');
  }

  cleanHtml(html: string): string {
    return this.parts.intake.tryOut(html, NO_ARTEFACTS);
  }

  /** Shows a value from the form. It is no edit, whatever cleaning it needs. */
  load(value: string): void {
    const { wrapper, registry, selection } = this.parts;
    this.replace(this.fromValue(value));
    const change = this.flow.restart();
    this.history.clear();
    wrapper.resetHistory();
    selection.observe();
    registry.emit('load', change);
  }

  /** Tells the form, once its write is over, what the value still is. */
  refuse(): void {
    const { callbacks, options, registry } = this.parts;
    const tell = (): unknown => registry.isContentShared && options.onReceive?.(this.value());
    queueMicrotask(() => callbacks.inApp(tell));
  }

  /** With `isOwnStep` false it joins the next undo step. */
  setHtml(html: string, isOwnStep = true): void {
    this.flow.transact(() => this.replace(html), {
      reach: 'all',
      step: isOwnStep ? 'own' : 'next',
    });
  }

  setValue(value: string, isRevised: boolean): void {
    if (isRevised || !this.parts.registry.reviser) return this.setHtml(this.fromValue(value));
    this.flow.redraw(() => ({ pieces: piecesOf(this.toHtml(value)) }));
  }

  insertText(text: string): void {
    const inPre = this.parts.selection.closest('pre') && !this.parts.options.singleLine;
    if (!inPre) return this.insertHtml(textToHtml(text));
    this.parts.intake.check(escapeHtml(text));
    this.insert(`<p>${escapeHtml(text).replace(/\r\n?|\n/g, '<br>')}</p>`);
  }

  insertHtml(html: string): void {
    const { wrapper, intake } = this.parts;
    this.insert(intake.cleanInsertion(html, wrapper.artefacts));
  }

  /** As `Editor.replace`. */
  replaceRange(target: EditorSelection, html: string, group?: object): EditorSelection | undefined {
    const { flow, ranges } = this;
    const { wrapper, intake, selection } = this.parts;
    const blocks = this.blocksOf(intake.cleanInsertion(html, wrapper.artefacts));
    // Nothing of it is allowed here.
    if (html && blocks.length === 0) return undefined;
    const before = this.html();
    const { length } = ranges.text();
    const [start, end] = [target.start, target.end]
      .map((position) => Math.max(Math.min(position, length - 1), 0))
      .sort((a, b) => a - b);
    const own = selection.exists && selection.offsets();
    let made = before;
    let newEnd = end;
    const edit = (): void => {
      const place = { ...this.target(), cells: [] };
      const caret = html ? insertContent(place, blocks) : start < end && deleteSelection(place);
      if (caret && 'startContainer' in caret) selection.select(caret);
      made = this.html();
    };
    const map = (at: number): number =>
      at <= start && at < end ? at : Math.max(at - end, 0) + newEnd;
    const restore = (): void => {
      newEnd = Math.max(end + ranges.text().length - length, start);
      if (!own) return;
      const isReplaced = own.start >= start && own.end <= end;
      selection.follow({ start: map(isReplaced ? own.end : own.start), end: map(own.end) });
    };
    flow.replace({ start, end }, edit, restore, group);
    const isTakenBack = made !== before && this.html() === before && !flow.isRevising;
    return isTakenBack ? undefined : { start, end: newEnd };
  }

  /** Returns false where Quire cannot, as in an editable part of an atom. */
  insertBreak(kind: 'block' | 'line'): boolean {
    const { options, registry } = this.parts;
    if (options.singleLine) return true;
    return this.run(
      kind === 'line' ? insertLineBreak : (target) => splitBlock(target, registry.settings),
    );
  }

  deleteSelection(): void {
    this.run(deleteSelection);
  }

  /** Runs an edit as one undo step. `isAtSelection` is as for `Editor.transact`. */
  transact(edit: () => void, isAtSelection = false, group?: object): void {
    this.flow.transact(edit, { reach: isAtSelection ? 'selection' : 'unknown', group });
  }

  target(): EditTarget {
    const { wrapper, selection } = this.parts;
    const { root, artefacts } = wrapper;
    const cells = wrapper.selectedCells();
    return { root, artefacts, cells, range: selection.range(), reading: selection.reading };
  }

  /** Runs a command at the selection. Returns whether it applied. */
  run(command: EditCommand, step?: EditOptions['step']): boolean {
    const { wrapper, selection } = this.parts;
    let hasApplied = false;
    const edit = (): void => {
      const result = command(this.target());
      if (!result) return;
      hasApplied = true;
      if (!('startContainer' in result)) return wrapper.selectCells?.(result);
      selection.select(result);
      if (result.collapsed) revealCaret(result);
    };
    this.flow.transact(edit, { reach: 'selection', step });
    return hasApplied;
  }

  private insert(html: string): void {
    if (html) this.run((target) => insertContent(target, this.blocksOf(html)));
  }

  private blocksOf(html: string): Element[] {
    const holder = this.parts.wrapper.root.ownerDocument.createElement('template');
    setHtml(holder, html);
    return Array.from(holder.content.children);
  }

  private replace(html: string): void {
    const { wrapper, intake, selection } = this.parts;
    const hadFocus = wrapper.root.matches(':focus');
    wrapper.setContent(intake.clean(html, wrapper.artefacts));
    selection.forget();
    if (hadFocus) selection.select('end');
    // What is left of a selection in the old content points at nothing.
    else if (wrapper.getRange()) wrapper.root.ownerDocument.getSelection()?.removeAllRanges();
  }
}
