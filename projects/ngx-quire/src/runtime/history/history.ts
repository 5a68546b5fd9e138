import type { Change } from '../../api/change';
import type { EditorSelection } from '../../api/editor';

/** An edit made here, as it was left once it had been revised. */
export interface RecordedEdit {
  /** It is missing if the value is the same, as when an upload's placeholder came or went. */
  readonly change?: Change;
  /** The value's HTML afterwards. */
  readonly html: string;
  readonly selectionBefore: EditorSelection;
  readonly selectionAfter: EditorSelection;
  /** Whether it belongs with the edit before it, however late or far away it came. */
  readonly continues: boolean;
  /** It belongs with the earlier edits of this group, whatever came between them. */
  readonly group?: object;
}

export interface History {
  record(edit: RecordedEdit): void;
  /** The next edit is a step of its own. */
  endStep(): void;
  undo(): void;
  redo(): void;
  canUndo(): boolean;
  canRedo(): boolean;
}
