import type { Editor } from 'ngx-quire';
import type { ThreadPlaces } from './thread-places';

/** Tells the threads' places of all that moves their text. */
export function followEdits(editor: Editor, places: () => ThreadPlaces | undefined): void {
  // A drop can be several edits, so this lasts until the next gesture.
  let isArriving = false;
  for (const type of ['paste', 'drop'] as const) editor.listen(type, () => (isArriving = true));
  for (const type of ['keydown', 'pointerdown'] as const)
    editor.listen(type, () => (isArriving = false));
  for (const type of ['cut', 'dragstart'] as const) {
    editor.listen(type, () => {
      isArriving = false;
      places()?.lift(editor.getSelection());
    });
  }
  editor.on('load', () => places()?.load());
  editor.on('edit', (change) => {
    places()?.follow(change);
    if (isArriving) places()?.land(editor.getSelection().end);
  });
  editor.on('change', (change) => change.origin === 'peer' && places()?.follow(change));
  editor.on('blur', () => places()?.flush());
}
