import { Editor } from './editor';
import { EditorWrapper } from './editor-wrapper';
import type { WrapperSetup } from './editor-wrapper';
import type { Format } from './formats';

/** A wrapper that leaves editing and undo to Quire's commands and history. */
export abstract class CommandWrapper extends EditorWrapper {
  private given?: WrapperSetup;

  deleteSelection(): void {
    this.owner()?.deleteSelection();
  }

  insertBreak(kind: 'block' | 'line'): void {
    this.owner()?.insertBreak(kind);
  }

  format(name: Format, value: string | null): void {
    this.owner()?.format(name, value);
  }

  travel(direction: 'undo' | 'redo'): void {
    this.given?.history?.[direction]();
  }

  canTravel(direction: 'undo' | 'redo'): boolean {
    return this.given?.history?.[direction === 'undo' ? 'canUndo' : 'canRedo']() ?? false;
  }

  resetHistory(): void {
    this.given?.history?.clear();
  }

  rewriteHistory(rewrite: (html: string) => string): void {
    this.given?.history?.rewrite(rewrite);
  }

  /** Call it in `start`. */
  protected delegateTo(setup: WrapperSetup): void {
    this.given = setup;
  }

  private owner(): Editor | undefined {
    return this.given?.injector.get(Editor);
  }
}
