import { ɵINPUT_METHOD_KEY as INPUT_METHOD_KEY } from 'ngx-quire/document';
import type { Editor } from '../../api/editor';
import { capture } from '../dom-events';
import type { EditFlow } from './edit-flow';

/**
 * Tells the flow where the edits of the browser and the engine begin and end. A composition or a drag is one
 * undo step, and is revised only once it has ended: text that changes under an input method is doubled.
 * Returns the clean-up.
 */
export function followGestures(editor: Editor, flow: EditFlow): () => void {
  const { root, element } = editor;
  let lasting: 'composition' | 'key' | 'pointer' | undefined;
  let hasComposed = false;
  let isTyping = false;
  let isDragging = false;
  let frame = 0;
  let timer = 0;

  const cancel = (): void => {
    if (!timer) return;
    cancelAnimationFrame(frame);
    clearTimeout(timer);
    timer = 0;
  };
  const end = (): void => {
    cancel();
    isTyping = false;
    if (lasting) return;
    hasComposed = false;
    flow.resume();
    flow.keepStepOpen(false);
    if (isDragging) flow.endStep();
    isDragging = false;
  };
  // Before the next frame, so that nobody sees an edit that has yet to be revised.
  const endSoon = (): void => {
    if (timer) return;
    frame = requestAnimationFrame(end);
    timer = window.setTimeout(end);
  };
  /** Returns whether the edit is to be revised. */
  const begin = (kind?: typeof lasting): boolean => {
    flow.noteSelection();
    if (editor.readonly()) return false;
    const { isRevising } = flow;
    if (isRevising) flow.pause();
    lasting = kind ?? lasting;
    hasComposed ||= kind === 'composition' || kind === 'key';
    if (isRevising && !lasting) endSoon();
    return isRevising;
  };
  const beginDrag = (kind?: 'pointer'): void => {
    flow.endStep();
    begin(kind);
    flow.keepStepOpen((isDragging = true));
  };
  const finish = (kind: typeof lasting) => (): void => {
    if (lasting !== kind) return;
    lasting = undefined;
    endSoon();
  };

  // After the engine's own listeners. Any later, the form's answer would take a frame of its own.
  const onInput = (): void => {
    if (isTyping) end();
    // Only from its first edit on, as a composition may begin a step.
    if (lasting === 'composition') flow.keepStepOpen(true);
  };
  const tree = root.getRootNode();
  tree.addEventListener('input', onInput);

  const areas = element.contains(root) ? [element] : [element, tree];
  const pages = new Set([element.ownerDocument, root.ownerDocument]);
  const stops = [
    // These come before every extension's listener.
    ...areas.flatMap((area) => [
      capture(area, 'keydown', () => {
        if (lasting !== 'composition') lasting = undefined;
        end();
        // The browser reports a moved caret late.
        flow.noteSelection();
      }),
      capture(area, 'keyup', () => {
        if (lasting === 'key') lasting = undefined;
        end();
      }),
      // An engine may take the browser's edit back, and the form must not hear of it meanwhile.
      capture(area, 'beforeinput', ({ cancelable, inputType, data }) => {
        if (cancelable || (inputType.includes('Composition') && !data?.includes('\n'))) return;
        flow.pause();
        endSoon();
      }),
      capture(area, 'pointerdown', () => {
        end();
        if (!lasting) beginDrag('pointer');
      }),
      capture(area, 'drop', () => {
        beginDrag();
        endSoon();
      }),
      // The form must have composed text before it hears that the field was left.
      capture(area, 'focusout', () => {
        if (!hasComposed) return;
        lasting = undefined;
        end();
      }),
    ]),
    ...[...pages].flatMap((page) => [
      capture(page, 'pointerup', finish('pointer')),
      capture(page, 'pointercancel', finish('pointer')),
    ]),
    editor.listen('keydown', ({ keyCode, isComposing }) => {
      if (isComposing || lasting === 'composition') return;
      if (keyCode !== INPUT_METHOD_KEY) return void begin();
      // Once a composition starts, the browser has fixed its offsets. Android's keyboards keep their own all the time.
      if (!/Android/.test(navigator.userAgent) && begin('key') && root.matches(':focus'))
        flow.prepare(true);
    }),
    editor.listen('beforeinput', ({ inputType, cancelable }) => {
      // Text that comes without a key is an edit of its own.
      if (inputType === 'insertText') end();
      isTyping = (begin() && inputType === 'insertText') || (!cancelable && !lasting);
    }),
    editor.listen('compositionstart', () => begin('composition')),
    editor.listen('compositionend', finish('composition')),
  ];
  return () => {
    cancel();
    tree.removeEventListener('input', onInput);
    stops.forEach((stop) => stop());
  };
}
