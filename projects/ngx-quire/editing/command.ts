import { ɵoffsetsOf as offsetsOf, ɵrangeOf as rangeOf } from 'ngx-quire/document';
import type { Artefacts, ɵReading as Reading } from 'ngx-quire/document';
import { aroundAtoms } from './selected';

/** What a command works on. */
export interface EditTarget {
  /** The editable element. */
  readonly root: HTMLElement;
  /** The selection. It is the command's own copy. */
  readonly range: Range;
  /** The table cells that are selected as such. They take the place of the range. */
  readonly cells: readonly HTMLElement[];
  /** What the engine keeps among the content. */
  readonly artefacts: Artefacts;
  /** Finds positions without measuring the blocks that have not changed. */
  readonly reading?: () => Reading;
}

/** What is needed of an `Editor`. */
export interface TargetSource {
  readonly root: HTMLElement;
  readonly wrapper: { readonly artefacts: Artefacts };
  getRange(): Range;
  getSelectedCells(): readonly HTMLElement[];
}

/** An editor's present selection, as the commands take it. */
export function editTarget(editor: TargetSource): EditTarget {
  const { root, wrapper } = editor;
  const cells = editor.getSelectedCells();
  return { root, range: editor.getRange(), cells, artefacts: wrapper.artefacts };
}

/** The selection after a command: a range, or cells that stay selected as such. */
export type EditResult = Range | readonly HTMLElement[];

/** Edits the DOM. It returns `undefined` if it does not apply there, and has changed nothing. */
export type EditCommand = (target: EditTarget) => EditResult | undefined;

/** Runs a change that leaves the text as it is, and returns the selection of the same text. */
export function keepingSelection(target: EditTarget, change: () => void): EditResult {
  const { root, range, cells, reading = (): Reading => target.artefacts } = target;
  const positions = cells.length > 0 ? undefined : offsetsOf(root, range, reading());
  change();
  return positions ? aroundAtoms(rangeOf(root, positions, reading()), root) : cells;
}
