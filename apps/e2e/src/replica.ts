import type { Editor, EditorSelection } from 'ngx-quire';
import { ɵserialize as serialize } from 'ngx-quire/document';
import { patch } from 'ngx-quire/document/model';
import { ɵsanitize as sanitize } from 'ngx-quire/document/safe';
import * as Y from 'yjs';
import { SharedText } from '../../../projects/ngx-quire/collab/shared-text';

/** Keeps an editor and a shared text in step. The test carries the updates, when it chooses. */
export class Replica {
  private readonly doc = new Y.Doc();
  private readonly shared = new SharedText(this.doc);
  private value: string;
  private selection: EditorSelection;

  constructor(
    private readonly editor: Editor,
    id: number,
  ) {
    this.doc.clientID = id;
    this.value = editor.getHtml();
    this.selection = editor.getSelection();
    if (this.value) this.shared.start(this.value);
    editor.on('selection', () => (this.selection = editor.getSelection()));
    editor.on('change', () => this.record());
  }

  state(): number[] {
    return [...Y.encodeStateAsUpdate(this.doc)];
  }

  receive(update: number[]): void {
    const { editor, shared } = this;
    const { artefacts } = editor.wrapper;
    const caret = shared.anchorAt(editor.getSelection().end);
    Y.applyUpdate(this.doc, new Uint8Array(update));
    const wanted = editor.root.ownerDocument.createElement('template');
    wanted.innerHTML = serialize(sanitize(shared.html(), []).body, artefacts, 'enter');
    editor.transact(() => {
      patch(editor.root, wanted.content, artefacts);
      this.value = editor.getHtml();
    });
    const position = shared.positionOf(caret);
    editor.setSelection({ start: position, end: position });
  }

  private record(): void {
    const [before, { start, end }] = [this.value, this.selection];
    this.value = this.editor.getHtml();
    if (before === this.value) return;
    // Backspace edits before the caret.
    this.shared.edit(before, this.value, {
      start: Math.min(start, this.editor.getSelection().start),
      end,
    });
  }
}
