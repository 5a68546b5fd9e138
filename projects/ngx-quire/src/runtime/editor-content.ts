import {
  ɵBlockCache as BlockCache,
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  escapeHtml,
} from 'ngx-quire/document';
import type { ɵReading as Reading } from 'ngx-quire/document';
import type { EditorSelection } from '../api/editor';
import type { EditorOptions } from '../api/editor-options';
import type { EditorWrapper } from '../api/editor-wrapper';
import { BlockPatcher } from './block-patcher';
import type { Callbacks } from './callbacks';
import { textToHtml } from '../content/clipboard-html';
import type { ContentIntake } from './content-intake';
import { blockAround, insertBlocks } from './insert';
import { withoutPending } from './pending';
import type { Registry } from './registry';
import { revealCaret } from './reveal';
import type { SelectionState } from './selection-state';

export interface ContentParts {
  readonly wrapper: EditorWrapper;
  readonly options: EditorOptions;
  readonly callbacks: Callbacks;
  readonly registry: Registry;
  readonly selection: SelectionState;
  readonly intake: ContentIntake;
}

/** The content of a started editor: what goes in, and the value that comes out. */
export class EditorContent {
  private readonly cache: BlockCache;
  private readonly patcher: BlockPatcher;
  /** The content at the last load or edit. Only a difference from it counts as an edit. */
  private settled = '';
  private holds = 0;
  private inUndoStep = false;

  constructor(private readonly parts: ContentParts) {
    const { wrapper, registry, selection, intake } = parts;
    const artefacts = withoutPending(wrapper.artefacts);
    const cache = (this.cache = new BlockCache(wrapper.root, artefacts, () => this.publish()));
    const reading: Reading = { ...artefacts, versionOf: (block) => cache.versionOf(block) };
    selection.reading = () => {
      cache.catchUp();
      return reading;
    };
    this.patcher = new BlockPatcher(wrapper, cache, selection.reading, intake);
    registry.keep(() => cache.disconnect());
  }

  html(): string {
    return this.cache.read();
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
    this.settled = this.cache.read();
    selection.observe();
    registry.emit('load');
  }

  /** Tells the form, once its write is over, what the value still is. */
  refuse(): void {
    const { callbacks, options, registry } = this.parts;
    const tell = (): unknown => registry.isContentShared && options.onReceive?.(this.value());
    queueMicrotask(() => callbacks.inApp(tell));
  }

  /** Shows what other people have made of the content. */
  receive(pieces: readonly string[], shown?: () => EditorSelection | undefined): void {
    const { selection } = this.parts;
    this.publish();
    this.patcher.show(pieces);
    const wanted = shown?.();
    if (wanted && !selection.isUnplaced) selection.follow(wanted);
    this.publish((value) => this.parts.options.onReceive?.(value));
  }

  replace(html: string): void {
    const { wrapper, intake, selection } = this.parts;
    const hadFocus = wrapper.root.matches(':focus');
    wrapper.setContent(intake.clean(html, wrapper.artefacts));
    selection.forget();
    if (hadFocus) selection.select('end');
    // What is left of a selection in the old content points at nothing.
    else if (wrapper.getRange()) wrapper.root.ownerDocument.getSelection()?.removeAllRanges();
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
    });
  }

  deleteSelection(): void {
    const { wrapper, selection } = this.parts;
    const range = selection.range();
    if (range.collapsed) return;
    selection.select(range);
    wrapper.deleteSelection();
  }

  /** Runs an edit as one undo step, and publishes its result once. */
  transact(edit: () => void): void {
    if (this.inUndoStep) return edit();
    const sharing = this.parts.registry.sharing();
    // What was typed just before is a step of its own.
    if (sharing) this.publish();
    sharing?.endStep();
    this.hold(() => {
      this.inUndoStep = true;
      try {
        this.parts.wrapper.undoStep(edit);
      } finally {
        this.inUndoStep = false;
      }
    });
    sharing?.endStep();
  }

  /** What `travel` shows is the person's own edit. */
  travelShared(travel: () => void): void {
    this.publish();
    this.hold(travel);
    this.parts.registry.touch();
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
        this.deleteSelection();
        range = selection.range();
      }
      range.collapse(true);
      const caret = insertBlocks(root, range, Array.from(holder.content.children));
      selection.select(caret);
      revealCaret(caret);
    });
  }

  private publish(tell = this.parts.options.onChange): void {
    if (this.holds > 0) return;
    const html = this.cache.read();
    if (html === this.settled) return;
    this.settled = html;
    const { registry, callbacks, selection } = this.parts;
    // Seen now, the caret's move causes no second round of change detection.
    const moved = selection.observe();
    callbacks.inApp(() => {
      const value = this.value();
      callbacks.guard(() => tell?.(value));
      registry.emit('change');
      if (moved) registry.emit('selection');
    });
  }
}
