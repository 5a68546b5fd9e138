import type { Editor } from 'ngx-quire';
import { Listeners } from '../bar/dom';

type Gesture = 'press' | 'drag' | 'composition';

/** Knows whether the person is pressing, dragging or composing in the text. Make it once the editor is ready. */
export class Gestures {
  isByTouch = false;

  private readonly going = new Set<Gesture>();
  private readonly listeners = new Listeners();

  constructor(editor: Editor, onChanged: () => void) {
    const { going, listeners } = this;
    const { root, element } = editor;
    const begin = (gesture: Gesture): void => {
      going.add(gesture);
      onChanged();
    };
    const end = (...gestures: Gesture[]): void => {
      if (gestures.filter((gesture) => going.delete(gesture)).length > 0) onChanged();
    };
    const onPress = ({ pointerType }: PointerEvent): void => {
      this.isByTouch = pointerType === 'touch';
      going.delete('drag');
      begin('press');
    };
    // A release is not heard after a context menu, nor the end of a drag whose text has been replaced.
    const onKey = ({ repeat }: KeyboardEvent): void => {
      this.isByTouch = false;
      if (!repeat && !root.matches(':active')) end('press', 'drag');
    };
    // Around the root, to hear them though an extension or the engine stops them there.
    const around = editor.wrapper.viewport.contains(root)
      ? editor.wrapper.viewport
      : root.ownerDocument;
    listeners.add(around, 'pointerdown', onPress, true);
    listeners.add(around, 'keydown', onKey, true);
    listeners.add(around, 'dragstart', () => begin('drag'), true);
    listeners.add(around, 'compositionstart', () => begin('composition'), true);
    listeners.add(around, 'compositionend', () => end('composition'), true);
    for (const page of new Set([root.ownerDocument, element.ownerDocument])) {
      for (const type of ['pointerup', 'pointercancel'] as const)
        listeners.add(page, type, () => end('press'), true);
      for (const type of ['drop', 'dragend'] as const)
        listeners.add(page, type, () => end('drag'), true);
    }
  }

  get isBusy(): boolean {
    return this.going.size > 0;
  }

  destroy(): void {
    this.listeners.stop();
  }
}
