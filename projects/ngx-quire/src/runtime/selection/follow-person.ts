import type { Surfaces } from '../../ui/surfaces';
import { capture } from '../dom-events';
import type { ContentParts } from '../content/editor-content';
import type { Registrations } from '../extensions/registrations';
import { trackFocus } from './focus-tracker';

interface Parts extends Pick<ContentParts, 'options' | 'registry' | 'callbacks' | 'selection'> {
  readonly editor: Registrations;
  readonly surfaces: Surfaces;
}

/** Turns the browser's focus and selection events into the editor's. */
export function followFocusAndSelection(parts: Parts): void {
  const { editor, options, registry, callbacks, selection, surfaces } = parts;
  const { root, wrapper } = editor;
  let isPressed = false;
  const observe = (): void => void (selection.observe() && registry.emit('selection'));
  const stops = [
    capture(root.ownerDocument, 'selectionchange', observe),
    capture(root, 'focusout', observe),
    capture(root, 'pointerdown', () => (isPressed = true)),
    capture(root, 'focusin', () => {
      if (
        options.initialSelection &&
        selection.isUnplaced &&
        !isPressed &&
        root.matches(':focus')
      ) {
        selection.select(options.initialSelection);
      }
      isPressed = false;
    }),
    trackFocus({
      field: editor.element,
      root,
      parts: editor.fieldParts,
      isInPopup: (focused) => surfaces.hasPopup || wrapper.isInPopup(focused),
      changed: (hasFocus) =>
        callbacks.inApp(() => {
          (hasFocus ? options.onFocus : options.onBlur)?.();
          registry.emit(hasFocus ? 'focus' : 'blur');
        }),
    }),
  ];
  stops.forEach((stop) => registry.keep(stop));
}
