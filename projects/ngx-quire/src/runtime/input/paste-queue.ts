import { ɵFirstUse as FirstUse } from 'ngx-quire/editing';
import { OWN_COPY } from '../../content/clipboard-html';
import { capture, consume } from '../dom-events';
import type { ClipboardParts } from './clipboard';
import type * as Readers from './read-paste';

const PATIENCE_MS = 5000;

/**
 * Fetches the clipboard's readers, and gives the function that takes a paste. One that comes before them waits, with
 * what is typed after it. Any other key or a click may move the caret or send the form, so the paste then goes in unread.
 */
export function queuePastes(
  { editor, registry, callbacks, tasks }: ClipboardParts,
  paste: (data: DataTransfer, readers?: typeof Readers) => void,
): (data: DataTransfer, skipsReaders?: boolean) => void {
  const { root, element } = editor;
  const readers = new FirstUse(() => import('./read-paste').then((code) => () => code), editor);
  const jobs: (() => unknown)[] = [];
  let stops: (() => void)[] = [];
  const drop = (): typeof jobs => {
    stops.splice(0).forEach((stop) => stop());
    root.removeAttribute('aria-busy');
    return jobs.splice(0);
  };
  const flush = (): void => drop().forEach((job) => callbacks.guard(job));
  const hold = (event: Event, job: () => unknown): void => {
    // The app has moved the focus.
    if (!root.contains(event.target as Node)) return flush();
    consume(event);
    jobs.push(job);
  };
  const onKey = (event: KeyboardEvent): void => {
    const { key } = event;
    if (key === 'Enter') {
      hold(
        event,
        () =>
          root.dispatchEvent(new KeyboardEvent('keydown', event)) &&
          editor.insertBreak(event.shiftKey ? 'line' : 'block'),
      );
    } else if (!/^(?:v|Shift|Control|Meta|Alt)$/.test(key)) {
      if (key.length > 1 || event.ctrlKey || event.metaKey) flush();
    }
  };
  const onInput = (event: InputEvent): void => {
    const { inputType, data } = event;
    if (inputType === 'insertText' && data) hold(event, () => editor.insertText(data));
    else flush();
  };

  registry.on('focus', () => void readers.get(true));
  editor.listen('dragenter', () => void readers.get(true));
  registry.on('load', drop);
  registry.keep(drop);

  return (data, skipsReaders) => {
    const html = data.getData('text/html');
    // Files need no reader either.
    skipsReaders ||= html ? html.includes(OWN_COPY) : !data.getData('text/plain');
    const run = (from: DataTransfer): void => paste(from, skipsReaders ? undefined : readers.made);
    if (!jobs.length && (readers.made || skipsReaders)) return run(data);
    const copy = copyOf(data);
    if (jobs.push(() => run(copy)) > 1) return;
    const timer = setTimeout(flush, PATIENCE_MS);
    const page = root.ownerDocument;
    stops = [
      () => clearTimeout(timer),
      tasks.add(),
      capture(root.getRootNode(), 'keydown', onKey),
      capture(root.getRootNode(), 'beforeinput', onInput),
      ...[page, element.ownerDocument].map((each) => capture(each, 'pointerdown', flush)),
    ];
    root.setAttribute('aria-busy', 'true');
    void readers.get(true).then(flush);
  };
}

/** A browser empties an event's data once the event is over. jsdom has none but a test's own. */
export function copyOf(data: DataTransfer): DataTransfer {
  if (!globalThis.DataTransfer) return data;
  const copy = new DataTransfer();
  for (const type of data.types) if (type !== 'Files') copy.setData(type, data.getData(type));
  for (const file of data.files) copy.items.add(file);
  return copy;
}
