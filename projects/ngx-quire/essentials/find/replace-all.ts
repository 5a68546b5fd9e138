import type { Change, Editor } from 'ngx-quire';
import { ɵfirstIndex as firstIndex } from 'ngx-quire/document';
import { replaceEach } from './replace-text';
import type { Match } from './search-text';

/**
 * The most words and signs that one edit removes and adds. History, tracking and live editing compare the text
 * before and after it, at a cost that grows with the square of this.
 */
const DIFFERENCES = 240;
/** The most text that one edit spans, all of which tracking reads. */
const SPAN = 10_000;

export interface Replacing {
  /** The matches in the text as it is now. */
  readonly find: () => readonly Match[];
  readonly text: string;
  readonly signal: AbortSignal;
  readonly onProgress: (replaced: number, total: number) => void;
}

const piecesOf = (text: string): number => text.match(/[\p{L}\p{N}]{1,12}|[^]/gu)?.length ?? 0;

const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * Replaces in batches, between which the page draws and takes input. They are one undo step. It works from
 * the end, so that no replacement is searched again. Resolves with how many it has replaced.
 */
export async function replaceAll(
  editor: Editor,
  { find, text, signal, onProgress }: Replacing,
): Promise<number> {
  const group = {};
  let waiting: Match[] | undefined;
  let limit = Infinity;
  let replaced = 0;
  let isOwnEdit = false;
  let isComposing = false;
  let isEnded = false;
  const changed = (change: Change): void => {
    if (isOwnEdit) return;
    isEnded ||= change.origin !== 'local' && change.origin !== 'peer';
    limit = change.map(limit, 'before');
    waiting = undefined;
  };
  const stops = [
    editor.on('change', changed),
    editor.on('load', () => (isEnded = true)),
    // Text that changes under an input method is doubled.
    editor.listen('compositionstart', () => (isComposing = true)),
    editor.listen('compositionend', () => (isComposing = false)),
  ];
  try {
    while (!isEnded && !signal.aborted && !editor.readonly()) {
      if (isComposing) {
        await pause(100);
        continue;
      }
      waiting ??= find().filter(({ end, isLocked }) => end <= limit && !isLocked);
      const last = waiting.at(-1);
      if (!last) break;
      const near = firstIndex(waiting, ({ end }) => last.end - end < SPAN);
      const size = Math.ceil(DIFFERENCES / (piecesOf(editor.getText(last)) + piecesOf(text)));
      const batch = waiting.splice(Math.max(near, waiting.length - size));
      const before = editor.getHtml();
      const isSame = batch.every((match) => editor.getText(match) === text);
      isOwnEdit = true;
      if (!isSame) replaceEach(editor, batch, text, group);
      isOwnEdit = false;
      // It was taken back, and the person has been told why.
      if (!isSame && editor.getHtml() === before) break;
      limit = batch[0].start;
      replaced += batch.length;
      if (waiting.length === 0) break;
      onProgress(replaced, replaced + waiting.length);
      await pause(0);
    }
  } finally {
    stops.forEach((stop) => stop());
  }
  return replaced;
}
