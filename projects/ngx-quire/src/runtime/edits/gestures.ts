import { ɵCARET_FILLERS as CARET_FILLERS } from 'ngx-quire/document';
import type { Editor } from '../../api/editor';
import { capture } from '../dom-events';
import type { EditFlow } from './edit-flow';

const INPUT_METHOD = 229;
const STRUCTURE_KEYS = /^(?:Backspace|Delete|Enter|Tab)$/;
/** Those that act at the selection. A drag or a spelling fix has its own target, which must stay. */
const AT_SELECTION = /^(?:insert(?:Text|Paragraph|LineBreak)|delete(?:Content|Word|\w+Line))/;

/**
 * Lets a key, a composition or a drag end before it is revised: engines edit in several strokes,
 * and text that changes under an input method is doubled. Returns the clean-up.
 */
export function followGestures(editor: Editor, flow: EditFlow): () => void {
  const { root, wrapper, element } = editor;
  let lasting: 'composition' | 'key' | 'pointer' | undefined;
  let [isKeyDown, endsWithInput, hasComposed] = [false, false, false];
  let [frame, timer] = [0, 0];

  const cancel = (): void => {
    if (!timer) return;
    cancelAnimationFrame(frame);
    clearTimeout(timer);
    timer = 0;
  };
  const end = (): void => {
    cancel();
    isKeyDown = endsWithInput = false;
    hasComposed &&= !!lasting;
    if (flow.isPaused && !lasting) flow.publish();
  };
  // Before the next frame, so that nobody sees what the engine worked on.
  const endSoon = (): void => {
    if (flow.isPaused && !timer)
      [frame, timer] = [requestAnimationFrame(end), window.setTimeout(end)];
  };
  const begin = (kind?: typeof lasting): boolean => {
    if (!flow.isRevising || editor.readonly()) return false;
    flow.noteSelection();
    flow.isPaused = true;
    lasting = kind ?? lasting;
    hasComposed ||= kind === 'composition' || kind === 'key';
    if (!lasting) endSoon();
    return true;
  };
  const finish = (kind: typeof lasting) => (): void => {
    if (lasting !== kind) return;
    lasting = undefined;
    endSoon();
  };
  const prepare = (isTyping: boolean, typed?: string): void => {
    const caret = wrapper.getRange()?.startContainer;
    // Redrawn, a format that waits for text would be lost.
    const isWaiting =
      isTyping &&
      caret?.nodeType === Node.TEXT_NODE &&
      caret.nodeValue?.search(CARET_FILLERS) === 0;
    if (caret && root.matches(':focus') && !isWaiting) flow.prepare(isTyping, typed);
  };

  // After the engine's own listeners. Any later, the form's answer would take a frame of its own.
  const typed = (): void => void (endsWithInput && end());
  const tree = root.getRootNode();
  tree.addEventListener('input', typed);

  const areas = new Set(
    [element, tree].filter((area) => area === element || !element.contains(root)),
  );
  const pages = new Set([element.ownerDocument, root.ownerDocument]);
  const stops = [
    // These come before every extension's listener.
    ...[...areas].flatMap((area) => [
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
      capture(area, 'pointerdown', () => {
        end();
        flow.noteSelection();
        if (!lasting) begin('pointer');
      }),
      capture(area, 'drop', () => begin()),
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
    editor.listen('keydown', ({ key, keyCode, isComposing, ctrlKey, metaKey, altKey }) => {
      if (isComposing || lasting === 'composition') return;
      // Once a composition starts, the browser has fixed its offsets. Android's keyboards keep their own all the time.
      if (keyCode === INPUT_METHOD)
        return void (/Android/.test(navigator.userAgent) || (begin('key') && prepare(true)));
      if (!begin()) return;
      isKeyDown = true;
      if (STRUCTURE_KEYS.test(key)) prepare(false);
      else if ([...key].length === 1 && !metaKey && (!ctrlKey || altKey)) prepare(true);
    }),
    editor.listen('beforeinput', ({ inputType, data }) => {
      // Text that comes without a key is an edit of its own.
      if (!isKeyDown && inputType === 'insertText') end();
      const isPrepared = isKeyDown && inputType === 'insertText';
      [endsWithInput, isKeyDown] = [isPrepared, false];
      if (begin() && !isPrepared && AT_SELECTION.test(inputType) && lasting !== 'composition')
        prepare(inputType === 'insertText', data ?? undefined);
    }),
    editor.listen('compositionstart', () => begin('composition')),
    editor.listen('compositionend', finish('composition')),
  ];
  return () => {
    cancel();
    tree.removeEventListener('input', typed);
    stops.forEach((stop) => stop());
  };
}
