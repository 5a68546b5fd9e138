import { ɵparseTree as parseTree, ɵsourceOf as sourceOf } from 'ngx-quire/document';
import type { Change } from '../../api/change';
import type { ContentUpdate, EditReach, ContentState } from '../../api/reviser';
import type { BlockPatcher } from '../content/block-patcher';
import type { ContentParts } from '../content/editor-content';
import { keepingPendingBeforeCaret } from '../content/pending';

export const piecesOf = (html: string): string[] =>
  parseTree(html || '<p><br></p>').nodes.map(sourceOf);

/** Asks the reviser, if there is one, before and after an edit, and shows what it answers. */
export class Revision {
  constructor(
    private readonly parts: ContentParts,
    private readonly patcher: BlockPatcher,
  ) {}

  isActive(html: string): boolean {
    return !!this.parts.registry.reviser?.isActive(html);
  }

  /** What an edit at the selection is to work on, if not the content as it is. */
  preparationOf(now: ContentState, isTyping: boolean): ContentUpdate | undefined {
    const { registry, callbacks } = this.parts;
    return callbacks.guard(() => registry.reviser?.prepare(now, isTyping));
  }

  /** Returns whether the content was redrawn. An edit that cannot be revised is taken back. */
  revise(before: ContentState, after: ContentState, reach: EditReach, change?: Change): boolean {
    const { registry, callbacks, wrapper, selection } = this.parts;
    const isRedrawn = callbacks.guard(() => {
      const update = registry.reviser?.revise(before, after, reach, change);
      if (update) keepingPendingBeforeCaret(wrapper.root, selection, () => this.show(update));
      return !!update;
    });
    if (isRedrawn === undefined)
      this.show({ pieces: piecesOf(before.html), selection: before.selection });
    return isRedrawn !== false;
  }

  /** `isPreparation` selects anew, so that the browser keeps nothing of the caret that it had. */
  show({ pieces, selection: wanted }: ContentUpdate, isPreparation = false): void {
    const { wrapper, selection } = this.parts;
    const hadFocus = wrapper.root.matches(':focus');
    this.patcher.show(pieces);
    if (!wanted || !selection.exists) return;
    if (hadFocus && (isPreparation || !wrapper.getRange())) selection.select(wanted);
    else selection.follow(wanted);
  }
}
