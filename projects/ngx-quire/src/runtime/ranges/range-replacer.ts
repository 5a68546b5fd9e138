import type { Editor, EditorSelection } from '../../api/editor';
import type { EditorContent } from '../content/editor-content';

/** Makes replacements wait for an input method: text that changes under one is doubled. */
export class RangeReplacer {
  private isComposing = false;
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly editor: Editor,
    private readonly content: EditorContent,
  ) {
    editor.listen('compositionstart', () => (this.isComposing = true));
    content.flow.onGestureEnd = () => {
      this.isComposing = false;
      for (const replace of this.waiting.splice(0)) replace();
    };
  }

  replace(range: EditorSelection, html: string, group?: object): EditorSelection | undefined {
    const { editor, content } = this;
    if (!content.flow.isAmidGesture(this.isComposing)) {
      const now = content.ranges.catchUp(range);
      return now && content.replaceRange(now, html, group);
    }
    const { start, end } = range;
    const behind = content.ranges.behindWith(range);
    const followed = content.ranges.follow(range, {}, start < end, behind);
    let made: EditorSelection | undefined = range;
    this.waiting.push(() => {
      const now = followed.range();
      followed.stop();
      made = now && editor.replace(now, html, { group });
    });
    const caret = editor.getSelection().end;
    // A tap on a suggestion replaces the very word that is being composed. Only a loss of focus ends that.
    if (!behind && start < caret && caret <= end) {
      editor.root.blur();
      editor.focus();
    }
    return made;
  }
}
