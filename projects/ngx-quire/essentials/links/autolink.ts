import type { Editor, EditorSelection } from 'ngx-quire';
import { ɵDELETED_TEXT as DELETED_TEXT } from 'ngx-quire/document';
import {
  ɵFirstUse as FirstUse,
  ɵeditTarget as editTarget,
  ɵformattingPaste as formattingPaste,
  ɵleavesIn as leavesIn,
  ɵlineAtCaret as lineAtCaret,
  ɵsetTextFormat as setTextFormat,
} from 'ngx-quire/editing';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import type { Address } from './find-addresses';

const NOT_LINKED = `a, code, pre, [contenteditable="false"], ${DELETED_TEXT}`;
const MIGHT_BE_ADDRESS = /\S[.:][^\s.]/;
const ONE_ADDRESS = /^(?:(?:ht|f)tps?:\/\/|www\.|mailto:)\S+$/i;
const MOST_LINKS = 500;

/** Makes links of the addresses that are typed and pasted, as an undo step after the text's own. */
export class Autolink {
  private readonly finder: FirstUse<{ find(text: string): Address[] }>;
  /** Gives the range to search, once the key or the paste under way has been made. */
  private awaited?: () => EditorSelection;
  private lastWord?: string;
  private isComposing = false;

  constructor(
    private readonly editor: Editor,
    private readonly accepts: (href: string) => boolean,
  ) {
    this.finder = new FirstUse(async () => {
      const { findAddresses } = await import('./find-addresses');
      return () => ({ find: findAddresses });
    }, editor);
    editor.listen('keydown', ({ key }) => this.noteKey(key === 'Enter'));
    editor.listen('beforeinput', ({ inputType, data }) => {
      // Early, as a phone's keyboard may be composing the next word by the time that it has come.
      if (/[@/]|\.\w/.test(data ?? '')) void this.finder.get(true);
      const isSpace = inputType === 'insertText' && /^\s$/.test(data ?? '');
      if (isSpace || /^insert(?:Paragraph|LineBreak)$/.test(inputType)) this.noteKey(true);
    });
    editor.listen('pointerdown', () => (this.awaited = undefined));
    editor.listen('compositionstart', () => (this.isComposing = true));
    editor.listen('compositionend', () => (this.isComposing = false));
    editor.listen('paste', (event) => this.notePaste(event));
    editor.on('edit', ({ origin }) => {
      const { awaited } = this;
      this.awaited = undefined;
      if (awaited && origin === 'local' && !formattingPaste.has(editor))
        queueMicrotask(() => void this.linkIn(awaited()));
    });
  }

  destroy(): void {
    this.finder.destroy();
  }

  private noteKey(endsWord: boolean): void {
    const { editor } = this;
    this.awaited = undefined;
    if (!endsWord || editor.readonly()) return;
    const before = lineAtCaret(editTarget(editor))?.before ?? '';
    const word = before.slice(before.lastIndexOf(' ') + 1);
    // Whoever has just undone a link wants the text as it was typed.
    if (!MIGHT_BE_ADDRESS.test(word) || (word === this.lastWord && editor.canRedo())) return;
    this.lastWord = word;
    const end = editor.getSelection().start;
    this.awaited = () => ({ start: end - word.length, end });
  }

  private notePaste(event: ClipboardEvent): void {
    const { editor } = this;
    const { clipboardData, defaultPrevented } = event;
    if (!clipboardData || defaultPrevented || editor.readonly()) return;
    const text = clipboardData.getData('text/plain').trim();
    if (!MIGHT_BE_ADDRESS.test(text) || editor.getSelectedCells().length > 0) return;
    // Formatted text has the links that its author gave it.
    if (clipboardData.types.includes('text/html') && /\s/.test(text)) return;
    if (this.linkSelection(text)) return event.preventDefault();
    const { start } = editor.getSelection();
    this.awaited = () => ({ start, end: editor.getSelection().end });
  }

  /** Links the selected words or picture to a pasted address. Another address is replaced, as is more than a line. */
  private linkSelection(text: string): boolean {
    const { editor } = this;
    const href = this.hrefOf(text);
    const selected = href && editor.getText(editor.getSelection()).trim();
    if (!href || !selected || selected.includes('\n') || this.hrefOf(selected)) return false;
    if (editor.closest('pre, code') || !this.allowsLinks() || !this.accepts(href)) return false;
    editor.format('link', href);
    return true;
  }

  /** A paste cannot wait for the finder, so this knows only what is plainly an address. */
  private hrefOf(text: string): string | undefined {
    return ONE_ADDRESS.test(text) ? text.replace(/^www\./i, 'https://$&') : undefined;
  }

  private async linkIn(range: EditorSelection): Promise<void> {
    const { editor, finder } = this;
    const followed = editor.follow(range);
    const code = finder.made ?? (await finder.get(true));
    const now = followed.range();
    followed.stop();
    // Text that changes under an input method is doubled.
    if (!code || !now || this.isComposing) return;
    const links = code
      .find(editor.getText(now))
      .slice(0, MOST_LINKS)
      .map(({ start, end, href }) => ({ start: now.start + start, end: now.start + end, href }))
      .filter((link) => this.isPlainText(link) && this.accepts(link.href));
    if (links.length > 0 && this.allowsLinks()) this.link(links);
  }

  private link(links: readonly Address[]): void {
    const { editor } = this;
    const selection = editor.root.matches(':focus') && editor.getSelection();
    editor.transact(() => {
      for (const link of links) setTextFormat(this.targetOf(link), 'link', link.href);
      if (selection) editor.setSelection(selection);
    });
  }

  private isPlainText(range: EditorSelection): boolean {
    const { editor } = this;
    const target = this.targetOf(range);
    return leavesIn(target.range, target).every(({ parentElement }) => {
      const around = parentElement?.closest(NOT_LINKED);
      return !around || !editor.root.contains(around);
    });
  }

  private allowsLinks(): boolean {
    return this.editor.cleanHtml('<a href="https://example.org/">x</a>').includes('href=');
  }

  private targetOf(range: EditorSelection): EditTarget {
    return { ...editTarget(this.editor), range: this.editor.rangeAt(range), cells: [] };
  }
}
