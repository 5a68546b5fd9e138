import {
  ɵBlockCache as BlockCache,
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  escapeHtml,
} from 'ngx-quire/document';
import type { ɵReading as Reading } from 'ngx-quire/document';
import type { EditorOptions } from '../../api/editor-options';
import type { EditorWrapper } from '../../api/editor-wrapper';
import { BlockPatcher } from './block-patcher';
import type { Callbacks } from '../callbacks';
import { textToHtml } from '../../content/clipboard-html';
import type { ContentIntake } from './content-intake';
import { EditFlow } from '../edits/edit-flow';
import type { EditLimits } from '../limits/edit-limits';
import {
  ɵblockAround as blockAround,
  ɵinsertBlocks as insertBlocks,
  ɵisBetweenCells as isBetweenCells,
} from 'ngx-quire/editing';
import type { ɵEditCommand as EditCommand, ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import { withoutPending } from './pending';
import type { Registry } from '../extensions/registry';
import { revealCaret } from '../selection/reveal';
import type { SelectionState } from '../selection/selection-state';
import { piecesOf } from '../history/value-history';

export interface ContentParts {
  readonly wrapper: EditorWrapper;
  readonly options: EditorOptions;
  readonly callbacks: Callbacks;
  readonly registry: Registry;
  readonly selection: SelectionState;
  readonly intake: ContentIntake;
  readonly limits: EditLimits;
  /** Shared content has taken the place of the form's value. */
  onShared(): void;
}

/** The content of a started editor: what goes in, and the value that comes out. */
export class EditorContent {
  readonly flow: EditFlow;

  private inUndoStep = false;

  constructor(private readonly parts: ContentParts) {
    const { wrapper, registry, selection, intake } = parts;
    const artefacts = withoutPending(wrapper.artefacts);
    const cache = new BlockCache(
      wrapper.root,
      artefacts,
      () => this.flow.isPaused || this.flow.publish(),
    );
    const reading: Reading = { ...artefacts, versionOf: (block) => cache.versionOf(block) };
    selection.reading = () => {
      cache.catchUp();
      return reading;
    };
    const patcher = new BlockPatcher(wrapper, cache, selection.reading, intake);
    this.flow = new EditFlow(parts, cache, patcher, () => this.value());
    registry.keep(() => cache.disconnect());
  }

  html(): string {
    return this.flow.html();
  }

  value(): string {
    const { registry, callbacks } = this.parts;
    return [...registry.valueFilters].reduceRight(
      (result, filter) => callbacks.guard(() => filter.toValue?.(result)) ?? result,
      this.html(),
    );
  }

  fromValue(value: string): string {
    const { registry, callbacks, intake } = this.parts;
    // Filters get nothing that is past the limits.
    if (registry.valueFilters.size > 0) intake.check(value);
    return [...registry.valueFilters].reduce(
      (html, filter) => callbacks.guard(() => filter.toEditor?.(html)) ?? html,
      value,
    );
  }

  toHtml(value: string): string {
    return this.parts.intake.clean(this.fromValue(value), NO_ARTEFACTS, 'store');
  }

  /** Shows a value from the form. It is no edit, whatever cleaning it needs. */
  load(value: string): void {
    const { wrapper, registry, selection } = this.parts;
    this.replace(this.fromValue(value));
    wrapper.resetHistory();
    this.flow.restart();
    selection.observe();
    registry.emit('load');
  }

  /** Tells the form, once its write is over, what the value still is. */
  refuse(): void {
    const { callbacks, options, registry } = this.parts;
    const tell = (): unknown => registry.isContentShared && options.onReceive?.(this.value());
    queueMicrotask(() => callbacks.inApp(tell));
  }

  replace(html: string): void {
    const { wrapper, intake, selection } = this.parts;
    const hadFocus = wrapper.root.matches(':focus');
    wrapper.setContent(intake.clean(html, wrapper.artefacts));
    this.flow.reach = 'all';
    selection.forget();
    if (hadFocus) selection.select('end');
    // What is left of a selection in the old content points at nothing.
    else if (wrapper.getRange()) wrapper.root.ownerDocument.getSelection()?.removeAllRanges();
  }

  setValue(value: string, isRevised: boolean): void {
    if (isRevised || !this.parts.registry.reviser)
      return this.transact(() => this.replace(this.fromValue(value)));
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

  insertBreak(kind: 'block' | 'line'): void {
    const { wrapper, selection, options } = this.parts;
    if (options.singleLine) return;
    this.transact(() => {
      this.deleteSelection();
      selection.select(selection.range());
      wrapper.insertBreak(kind);
      revealCaret(selection.range());
    }, true);
  }

  deleteSelection(): void {
    const { wrapper, selection } = this.parts;
    const range = selection.range();
    if (range.collapsed) return;
    selection.select(range);
    wrapper.deleteSelection();
  }

  /**
   * Runs an edit as one undo step, and publishes its result once. `isAtSelection` says that it
   * holds on to no node, so that a reviser may redraw the content first.
   */
  transact(edit: () => void, isAtSelection = false): void {
    if (this.inUndoStep) return edit();
    const { flow, parts } = this;
    // What was typed just before is a step of its own.
    if ((flow.history || parts.registry.sharing()) && !flow.isPaused) flow.publish();
    flow.noteSelection();
    flow.endStep();
    flow.hold(() => {
      this.inUndoStep = true;
      try {
        if (isAtSelection) flow.prepare(false);
        else flow.reach = 'unknown';
        parts.wrapper.undoStep(() => {
          edit();
          // Within the step, so that the engine's history never has it.
          flow.keepWithinLimits();
        });
      } finally {
        this.inUndoStep = false;
      }
    });
    flow.endStep();
  }

  target(): EditTarget {
    const { wrapper, selection } = this.parts;
    const { root, artefacts } = wrapper;
    const cells = wrapper.selectedCells();
    return { root, artefacts, cells, range: selection.range(), reading: selection.reading };
  }

  /** Runs a command at the selection, as one undo step. Returns whether it applied. */
  run(command: EditCommand): boolean {
    const { wrapper, selection } = this.parts;
    let hasApplied = false;
    this.transact(() => {
      const result = command(this.target());
      if (!result) return;
      hasApplied = true;
      if (!('startContainer' in result)) return wrapper.selectCells?.(result);
      selection.select(result);
      if (result.collapsed) revealCaret(result);
    }, true);
    return hasApplied;
  }

  private insert(html: string): void {
    if (!html) return;
    const { wrapper, selection } = this.parts;
    const { root } = wrapper;
    const holder = root.ownerDocument.createElement('template');
    holder.innerHTML = html;
    this.transact(() => {
      let range = selection.range();
      const line = blockAround(range.startContainer, root);
      const isWithinLine = line === blockAround(range.endContainer, root) && line !== root;
      if (isWithinLine) {
        range.deleteContents();
      } else {
        const { start } = selection.offsets();
        this.deleteSelection();
        range = selection.range();
        // Froala can leave the caret among the columns of a table.
        if (isBetweenCells(range.startContainer)) range = selection.toRange({ start, end: start });
      }
      range.collapse(true);
      const caret = insertBlocks(root, range, Array.from(holder.content.children));
      selection.select(caret);
      revealCaret(caret);
    }, true);
  }
}
