import type { Editor } from 'ngx-quire';
import { escapeHtml } from 'ngx-quire/document';
import { ɵblockOf as blockOf, ɵkeepOpen as keepOpen } from 'ngx-quire/editing';
import type { Match } from './match';
import type { PatternEffect } from './patterns';

/** Carries out one match. Positions are offsets, which outlive what the engines do to the DOM. */
export class PatternEdit {
  constructor(
    private readonly editor: Editor,
    private readonly match: Match,
    private readonly lineStart: number,
    private readonly caret: number,
  ) {}

  /** The space is a step of its own, so that undo gives all that was typed. */
  atSpace(): void {
    const { editor, match } = this;
    editor.insertText(' ');
    editor.transact(() => {
      if (match.kind === 'inline' || match.kind === 'replacement')
        this.placeCaret(1 + this.applyInLine());
      else this.applyToLine(match.to + 1);
    });
  }

  atEnter(pressEnter: () => void): void {
    const { editor, match } = this;
    editor.transact(() => {
      if (match.kind === 'inline' || match.kind === 'replacement') {
        // First, or the new line would go on in the format.
        pressEnter();
        const moved = editor.getSelection().start - this.lineStart - this.caret;
        return this.placeCaret(moved + this.applyInLine());
      }
      this.applyToLine(match.to);
      if (match.to === this.caret) return;
      this.placeCaret(-match.to);
      pressEnter();
    });
  }

  /** Returns by how much the text has grown. */
  private applyInLine(): number {
    const { editor, match } = this;
    if (match.kind === 'inline') {
      const { start, end } = match.pattern;
      this.remove(match.to - end.length, match.to);
      this.remove(match.from, match.from + start.length);
      this.select(match.from, match.to - start.length - end.length);
      const before = editor.getSelection().end;
      this.run(match.pattern);
      // A command may have replaced the text.
      return editor.getSelection().end - before - start.length - end.length;
    }
    this.select(match.from, match.to);
    this.replace();
    return editor.getSelection().end - this.lineStart - match.to;
  }

  private applyToLine(markLength: number): void {
    this.remove(0, markLength);
    this.select(0, 0);
    const { match } = this;
    if (match.kind !== 'block') return this.replace();
    const { pattern, className } = match;
    this.run(pattern);
    const formats = [pattern.format ?? []].flat();
    if (className && formats.every((name) => this.editor.hasFormat(name, pattern.value)))
      this.addClass(className);
  }

  /** If the content rules allow it. */
  private addClass(name: string): void {
    const { editor } = this;
    const block = blockOf(editor.getRange().startContainer, editor.root);
    const html = `<${block?.localName} class="${escapeHtml(name)}">a</${block?.localName}>`;
    if (block && editor.cleanHtml(html).includes(' class=')) block.classList.add(name);
  }

  private replace(): void {
    const { pattern } = this.match;
    if (!('replacement' in pattern)) return;
    if (pattern.replacement) this.editor.insertHtml(pattern.replacement);
    else this.editor.deleteSelection();
  }

  private run({ format = [], command, value }: PatternEffect): void {
    for (const name of [format].flat()) {
      if (!this.editor.hasFormat(name, value)) this.editor.format(name, value);
    }
    if (command) this.editor.execute(command, value);
  }

  private remove(from: number, to: number): void {
    this.select(from, to);
    const range = this.editor.getRange();
    const block = blockOf(range.startContainer, this.editor.root);
    range.deleteContents();
    block?.normalize();
    if (block) keepOpen(block);
  }

  private placeCaret(shift: number): void {
    this.select(this.caret + shift, this.caret + shift);
  }

  private select(from: number, to: number): void {
    this.editor.setSelection({ start: this.lineStart + from, end: this.lineStart + to });
  }
}
