import type { Editor, EditorSelection } from 'ngx-quire';
import { ɵDELETED_TEXT as DELETED_TEXT, ɵfirstIndex as firstIndex } from 'ngx-quire/document';
import { findMatches } from './matches';
import type { Query } from './matches';
import { allTextNodes } from './text-nodes';

export interface Match extends EditorSelection {
  /** It touches text that cannot be edited, such as a mention. */
  readonly isLocked: boolean;
}

const LOCKED = '[contenteditable="false"]';

/** The text as it will read once its deletions are accepted, and the way back to positions. */
export class SearchText {
  private readonly text: string;
  /** The stretches that are kept: where each starts in `text`, and at which position. */
  private readonly stretches = [{ index: 0, position: 0 }];
  private readonly locked: EditorSelection[] = [];
  private readonly language: string;

  constructor(editor: Editor) {
    const { root, element } = editor;
    const all = editor.getText();
    const parts: string[] = [];
    const isIn = (node: Text, selector: string): boolean => {
      const found = node.parentElement?.closest(selector);
      return !!found && found !== root && root.contains(found);
    };
    const runs = root.querySelector(`${DELETED_TEXT}, ${LOCKED}`) ? allTextNodes(editor) : [];
    let [last] = this.stretches;
    for (const { node, start, end } of runs) {
      if (isIn(node, DELETED_TEXT)) {
        parts.push(all.slice(last.position, start));
        last = { index: last.index + start - last.position, position: end };
        this.stretches.push(last);
      } else if (isIn(node, LOCKED)) {
        this.locked.push({ start, end });
      }
    }
    this.text = parts.join('') + all.slice(last.position);
    this.language = element.closest('[lang]')?.getAttribute('lang') ?? '';
  }

  find(query: Query): Match[] {
    const { locked } = this;
    return findMatches(this.text, query, this.language).map((found) => {
      const start = this.positionOf(found.start);
      const end = this.positionOf(found.end - 1) + 1;
      const next = locked.at(firstIndex(locked, (each) => each.end > start));
      return { start, end, isLocked: !!next && next.start < end };
    });
  }

  private positionOf(at: number): number {
    const { stretches } = this;
    const { index, position } = stretches[firstIndex(stretches, (each) => each.index > at) - 1];
    return position + at - index;
  }
}
