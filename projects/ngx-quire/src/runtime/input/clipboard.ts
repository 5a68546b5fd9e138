import type { PendingTasks } from '@angular/core';
import { escapeHtml } from 'ngx-quire/document';
import type { Editor } from '../../api/editor';
import type { Callbacks } from '../callbacks';
import { OWN_COPY, textToHtml, withoutEnvelope } from '../../content/clipboard-html';
import type { EditorContent } from '../content/editor-content';
import { capture, consume } from '../dom-events';
import type { Registry } from '../extensions/registry';
import { copySelection } from './copy';
import { dragSelection } from './drag';
import { queuePastes } from './paste-queue';
import type * as Readers from './read-paste';
import { pasteIntoCells } from './selected-cells';

const MAX_PICTURE_MB = 2;
/** The same on keyboards with other letters. */
const KEY_V = 86;

export interface ClipboardParts {
  readonly editor: Editor;
  readonly registry: Registry;
  readonly callbacks: Callbacks;
  readonly content: EditorContent;
  readonly tasks: PendingTasks;
  /** Whether the HTML is within the limits. The person is told if not. */
  accepts(html: string): boolean;
  sanitize(html: string): string;
  /** Sanitised, filtered and canonical. */
  clean(html: string): string;
}

/** Copy, paste and drop, done here so that each gives the same, sanitised value on every engine. */
export function handleClipboard(parts: ClipboardParts): void {
  const { editor, registry, content } = parts;
  const { root } = editor;
  let isDraggingWithin = false;
  /** Whether the app's own element is dragged, whose HTML the app wrote for this page. */
  let isFromApp = false;
  /** Whether the keys for pasting as plain text are down. A paste event does not say. */
  let isPlain = false;
  const dropWithin = dragSelection(editor, content);
  const paste = queuePastes(parts, (data, readers) => insertData(data, parts, readers));

  const onCopy = (event: ClipboardEvent): void => {
    const copied = event.clipboardData && copySelection(editor, content);
    if (!copied) return;
    consume(event);
    event.clipboardData.setData('text/html', OWN_COPY + copied.html);
    event.clipboardData.setData('text/plain', copied.text);
    if (event.type === 'cut') editor.deleteSelection();
  };
  const onPaste = (event: ClipboardEvent): void => {
    const isTaken = event.defaultPrevented;
    consume(event);
    if (!isTaken && event.clipboardData && !editor.readonly()) paste(event.clipboardData, isPlain);
    isPlain = false;
  };
  const onDrop = (event: DragEvent): void => {
    if (isDraggingWithin) return dropWithin(event, rangeAt(root, event.clientX, event.clientY));
    if (!event.dataTransfer) return;
    consume(event);
    if (editor.readonly()) return;
    const range = rangeAt(root, event.clientX, event.clientY);
    if (range) editor.setSelection(range);
    paste(event.dataTransfer, isFromApp);
  };

  editor.listen('keydown', ({ shiftKey, keyCode }) => (isPlain = shiftKey && keyCode === KEY_V));
  editor.listen('pointerdown', () => (isPlain = false));
  editor.listen('copy', onCopy);
  editor.listen('cut', onCopy);
  editor.listen('paste', onPaste);
  editor.listen('drop', onDrop);
  // An engine's drag handles are beside the root.
  registry.keep(capture(editor.element, 'dragstart', () => (isDraggingWithin = true)));
  registry.keep(
    capture(editor.element.ownerDocument, 'dragstart', ({ target }) => {
      isFromApp = !!(target as Element).matches?.('[draggable=true]');
    }),
  );
  registry.keep(capture(editor.element.ownerDocument, 'dragend', () => (isFromApp = false)));
  editor.listen('dragstart', () => (isDraggingWithin = true));
  editor.listen('dragend', () => (isDraggingWithin = false));
  // `dragend` is lost when the engine has removed the dragged node; pointer events resume anyway.
  editor.listen('pointerover', () => (isDraggingWithin = isFromApp = false));
}

function rangeAt(root: HTMLElement, x: number, y: number): Range | undefined {
  const document = root.ownerDocument;
  const shadow = root.getRootNode();
  const shadowRoots = shadow === document ? [] : [shadow as ShadowRoot];
  const position = document.caretPositionFromPoint?.(x, y, { shadowRoots });
  const range = position ? document.createRange() : document.caretRangeFromPoint?.(x, y);
  if (position) range?.setStart(position.offsetNode, position.offset);
  return range && root.contains(range.startContainer) ? range : undefined;
}

function insertData(data: DataTransfer, parts: ClipboardParts, readers?: typeof Readers): void {
  const { editor, registry, callbacks } = parts;
  const text = data.getData('text/plain');
  const rich = data.getData('text/html');
  const files = [...data.files];
  const handler = [...registry.fileHandlers].at(-1);
  // "Copy image" gives the file and a tag for it. The file does not depend on the other site.
  const isOnePicture = !!handler && /^<img\b[^<>]*>$/.test(withoutEnvelope(rich).trim());
  if (files.length > 0 && (!rich || isOnePicture || readers?.hasOnlyFiles(data))) {
    return void (handler ? callbacks.inApp(() => handler(files)) : insertPictures(files, editor));
  }
  if (editor.closest('pre') && editor.getSelectedCells().length === 0)
    return editor.insertText(text);

  const raw = rich || textToHtml(text);
  if (!raw || !parts.accepts(raw)) return;
  const filter = (source: string, from: DataTransfer): string =>
    [...registry.pasteFilters].reduce(
      (result, each: (html: string, data: DataTransfer, office: unknown) => string) =>
        callbacks.inApp(() => each(result, from, readers?.officeReader)) ?? result,
      source,
    );
  const html = filter(raw, data);
  const isFiltered = html !== raw;
  if (isFiltered && !parts.accepts(html)) return;
  const prepare = (read: string): string => {
    if (read !== html && !parts.accepts(read)) return '';
    // Native hooks put what they get into the page, so it has to be safe by then.
    const safe = parts.sanitize(withoutEnvelope(read));
    return callbacks.guard(() => editor.wrapper.filterPaste(safe)) ?? safe;
  };
  const insert = (read: string): void => insertPasted(prepare(read), parts);
  if (readers) readers.readPaste({ parts, data, html, isFiltered, filter, prepare, insert });
  else insert(html);
}

function insertPasted(html: string, { editor, content, clean }: ClipboardParts): void {
  const isInTable = editor.getSelectedCells().length > 0 || editor.closest('td, th');
  if (!isInTable || !/<table\b/i.test(html)) return editor.insertHtml(html);
  editor.transact(() => pasteIntoCells(editor, content, clean(html)) || editor.insertHtml(html), {
    atSelection: true,
  });
}

async function insertPictures(files: readonly File[], editor: Editor): Promise<void> {
  let isStale = false;
  const stop = editor.on('load', () => (isStale = true));
  for (const file of files) {
    const { name } = file;
    if (!/^image\/(?:png|jpeg|gif|webp|avif)$/.test(file.type)) {
      editor.notify('{name} is not a PNG, JPEG, GIF, WebP or AVIF picture.', { name });
    } else if (file.size > MAX_PICTURE_MB * 1024 * 1024) {
      editor.notify('{name} is too large to embed. The limit is {limit} MB.', {
        name,
        limit: MAX_PICTURE_MB,
      });
    } else {
      const address = await readAsAddress(file);
      if (!address) editor.notify('{name} could not be read.', { name });
      else if (!isStale) editor.insertHtml(`<img src="${escapeHtml(address)}" alt="">`);
    }
  }
  stop();
}

function readAsAddress(file: File): Promise<string | null> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(reader.result as string | null);
    reader.readAsDataURL(file);
  });
}
