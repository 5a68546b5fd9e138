import { Editor } from 'ngx-quire';
import type { WrapperSetup } from 'ngx-quire';
import { ɵbelongsToWidget as belongsToWidget } from 'ngx-quire/document';
import { endLostCompositions, keepComposedElement, keepCompositionInText } from './composition';
import { takeMenuInput } from './menu-input';
import { readBack } from './read-back';

/** Adds a listener that lasts as long as the engine, or until the result is called. */
export type Listen = <Name extends keyof HTMLElementEventMap>(
  type: Name,
  listener: (event: HTMLElementEventMap[Name]) => void,
) => () => void;

/** Sends all input that the browser must not carry out to Quire's commands. Returns the clean-up. */
export function handleInput(setup: WrapperSetup, root: HTMLElement): () => void {
  const editor = setup.injector.get(Editor);
  const stops = new Set<() => void>();
  // A form field among the content keeps its input.
  const isInText = (event: Event): boolean => {
    const target = event.target as Element;
    return (
      root.contains(target) && !target.closest('input, textarea, select') && !belongsToWidget(event)
    );
  };
  const listenOn =
    (target: HTMLElement, isCapturing: boolean): Listen =>
    (type, listener) => {
      const own: typeof listener = (event) => isInText(event) && listener(event);
      target.addEventListener(type, own, isCapturing);
      const stop = (): void => {
        stops.delete(stop);
        target.removeEventListener(type, own, isCapturing);
      };
      stops.add(stop);
      return stop;
    };
  const beforeExtensions = listenOn(setup.container, true);
  const afterExtensions = listenOn(root, false);

  readBack(editor, beforeExtensions);
  keepCompositionInText(editor, afterExtensions);
  keepComposedElement(editor, afterExtensions);
  endLostCompositions(editor, afterExtensions);
  afterExtensions('beforeinput', (event) => takeMenuInput(editor, event));
  afterExtensions('keydown', (event) => setup.handleKey?.(event));
  return () => stops.forEach((stop) => stop());
}
