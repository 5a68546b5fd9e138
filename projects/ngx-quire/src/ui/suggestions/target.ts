import type { Anchor } from '../popups/anchors';
import type { TextBefore } from './find-trigger';

/** Hears that the caret or the text has changed. After an edit, `wasTyped` says whether it was made at the caret. */
export type TargetListener = (wasTyped?: () => boolean) => void;

/** Where a trigger is typed: the editor's text, or a text control. */
export interface Target {
  readonly element: HTMLElement;
  /** The list goes after this in the DOM. */
  readonly sibling: Element;
  /** `undefined` unless it has a caret that can type. */
  beforeCaret(): TextBefore | undefined;
  /** Of the text that starts so far before the caret. */
  anchor(distance: () => number): Anchor;
  /** Makes one undo step of all that `edit` does. */
  transact(edit: () => void): void;
  replaceBeforeCaret(length: number, text: string): void;
  /** Commits composed text, which would be doubled if it changed under the input method. */
  endComposition(): void;
  listen(listener: TargetListener): (() => void)[];
}

export const hasFocus = (element: Element): boolean =>
  (element.getRootNode() as Partial<Document>).activeElement === element;
