import type { EditorSelection } from '../../api/editor';
import type { EditorWrapper } from '../../api/editor-wrapper';
import type { SelectionState } from './selection-state';

/** The positions of the selection before an edit, which cannot be found once the DOM has changed. */
export class SelectionBefore {
  positions: EditorSelection = { start: 0, end: 0 };
  private points: readonly unknown[] = [];

  constructor(
    private readonly wrapper: EditorWrapper,
    private readonly selection: SelectionState,
  ) {}

  /** Call it while no edit is under way. */
  update(): void {
    const { points } = this;
    this.points = this.pointsNow();
    // Comparing the points is cheaper than finding their positions.
    const isSame =
      points.length > 0 && points.every((point, index) => point === this.points[index]);
    if (!isSame) this.positions = this.selection.offsets();
  }

  /** For positions that were just found. */
  set(positions: EditorSelection): void {
    this.positions = positions;
    this.points = this.pointsNow();
  }

  /** For when the text has moved under the same points. */
  invalidate(): void {
    this.points = [];
  }

  private pointsNow(): unknown[] {
    const range = this.selection.standIn ?? this.wrapper.getRange();
    return range
      ? [range.startContainer, range.startOffset, range.endContainer, range.endOffset]
      : [];
  }
}
