import type { Sharing } from '../../api/sharing';
import type { Callbacks } from '../callbacks';
import type { History } from './history';

/** The history of a live document, which undoes this person's edits alone. */
export function sharedHistory(sharing: Sharing, callbacks: Callbacks): History {
  return {
    record({ change, html, selectionBefore, group }) {
      if (!change) return;
      const { replacements } = change;
      const [first] = replacements;
      const place = first
        ? { start: first.start, end: (replacements.at(-1) ?? first).end }
        : selectionBefore;
      callbacks.guard(() => sharing.record(html, place, change, group));
    },
    endStep: () => sharing.endStep(),
    undo: () => sharing.undo(),
    redo: () => sharing.redo(),
    canUndo: () => sharing.canUndo(),
    canRedo: () => sharing.canRedo(),
  };
}
