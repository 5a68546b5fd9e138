import { ɵoffsetsOf as offsetsOf, ɵrangeOf as rangeOf } from 'ngx-quire/document';
import type { EditorSelection } from '../../api/editor';
import type { BlockPatcher } from '../content/block-patcher';
import type { ContentParts } from '../content/editor-content';
import { LiveContent } from '../content/live-content';
import { revealCaret } from '../selection/reveal';
import type { History, RecordedEdit } from './history';
import { LocalHistory } from './local-history';
import { sharedHistory } from './shared-history';

/** The one history of an editor: the live document's while there is one, and otherwise its own. */
export class EditorHistory implements History {
  private readonly local: LocalHistory;
  /** The content with its pending elements, which the value leaves out. It is read once there is one. */
  private withPending?: LiveContent;
  /** The selection before the edit under way, in positions of that content. */
  private selectionBefore?: EditorSelection;

  constructor(
    private readonly parts: ContentParts,
    private readonly content: LiveContent,
    private readonly patcher: BlockPatcher,
  ) {
    this.local = new LocalHistory(
      { read: () => this.read(), restore: (html, selection) => this.restore(html, selection) },
      parts.registry.settings.undoDepth,
    );
  }

  record(edit: RecordedEdit): void {
    const history = this.chosen();
    const selectionAfter = history === this.local ? this.selectionWithPending() : undefined;
    if (!selectionAfter) return history.record(edit);
    const { selectionBefore = edit.selectionBefore } = this;
    history.record({ ...edit, selectionBefore, selectionAfter });
    this.selectionBefore = selectionAfter;
  }

  noteSelection(): void {
    if (this.withPending && this.local.isUpToDate())
      this.selectionBefore = this.selectionWithPending();
  }

  endStep(): void {
    this.chosen().endStep();
  }

  undo(): void {
    this.chosen().undo();
  }

  redo(): void {
    this.chosen().redo();
  }

  canUndo(): boolean {
    return this.chosen().canUndo();
  }

  canRedo(): boolean {
    return this.chosen().canRedo();
  }

  clear(): void {
    this.local.clear();
  }

  /** Changes every step, and adds none for `edit`, which does the same to the content. */
  rewrite(rewrite: (html: string) => string, edit?: () => void): void {
    // A reviser marks what `edit` brings into the value, and that takes a step of its own.
    if (edit && this.parts.registry.reviser) edit();
    else this.local.rewrite(rewrite, edit);
  }

  /** From now on the steps have pending elements too. A reviser never sees those. */
  includePending(): void {
    const { registry, wrapper } = this.parts;
    if (this.withPending || registry.reviser) return;
    const content = (this.withPending = new LiveContent(wrapper.root, wrapper.artefacts));
    registry.keep(() => content.disconnect());
  }

  private chosen(): History {
    const { registry, callbacks } = this.parts;
    const sharing = registry.sharing();
    return sharing ? sharedHistory(sharing, callbacks) : this.local;
  }

  private selectionWithPending(): EditorSelection | undefined {
    const { withPending: content, parts } = this;
    return content && offsetsOf(content.root, parts.selection.range(), content.reading());
  }

  private read(): string {
    const html = this.content.readBlocks();
    return this.withPending?.readBlocks() ?? html;
  }

  private restore(html: string, target: EditorSelection): void {
    const { selection } = this.parts;
    this.patcher.restore(html, this.withPending);
    this.content.read();
    const { withPending: content } = this;
    selection.select(content ? rangeOf(content.root, target, content.reading()) : target);
    revealCaret(selection.range());
  }
}
