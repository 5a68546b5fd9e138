import { InjectionToken, inject } from '@angular/core';
import type { Provider } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import { ɵlineIcon as icon } from 'ngx-quire/private';
import type { Editor, Extension } from 'ngx-quire';
import { escapeHtml } from 'ngx-quire/document';
import { provideAll, provideOptions } from '../feature';
import { CONTENTS, headingsIn, identify, titleOf } from './headings';

export interface ContentsOptions {
  /** The levels of the headings that are listed. 1, 2 and 3 by default. */
  readonly levels?: readonly number[];
  /** Plain text, passed through `EditorTranslator`. `''` for none. */
  readonly title?: string;
}

const OPTIONS = new InjectionToken<ContentsOptions>('ContentsOptions');

function listOf(headings: readonly HTMLElement[], document: Document): HTMLElement {
  const top = document.createElement('ul');
  let open: { level: string; item: HTMLElement }[] = [];
  for (const heading of headings) {
    open = open.filter(({ level }) => level < heading.localName);
    const parent = open.at(-1)?.item;
    const list = parent
      ? (parent.querySelector('ul') ?? parent.appendChild(document.createElement('ul')))
      : top;
    const item = list.appendChild(document.createElement('li'));
    const link = item.appendChild(document.createElement('a'));
    link.setAttribute('href', `#${heading.id}`);
    link.textContent = titleOf(heading);
    open.push({ level: heading.localName, item });
  }
  return top;
}

function refresh(editor: Editor, levels: readonly number[]): void {
  const { root } = editor;
  const headings = headingsIn(root, levels);
  const wasInside = editor.closest(CONTENTS);
  identify(headings, root);
  for (const table of root.querySelectorAll(CONTENTS)) {
    const list = listOf(headings, root.ownerDocument);
    const old = table.querySelectorAll(':scope > :is(ul, ol)');
    old.forEach((each) => each.remove());
    table.append(list);
  }
  if (wasInside) selectStartOf(editor, wasInside);
}

function selectStartOf(editor: Editor, element: Element): void {
  const caret = element.ownerDocument.createRange();
  caret.setStart(element.querySelector('p, li') ?? element, 0);
  editor.setSelection(caret);
}

function remove(editor: Editor): void {
  const table = editor.closest(CONTENTS);
  if (!table) return;
  editor.transact(() => {
    selectStartOf(editor, table);
    const { start } = editor.getSelection();
    table.remove();
    if (!editor.root.firstElementChild) editor.setHtml('');
    editor.setSelection({ start, end: start });
  });
}

const contents: Extension = {
  name: 'contents',
  initialize(editor) {
    if (editor.singleLine) return;
    const { levels = [1, 2, 3], title = 'Contents' } = inject(OPTIONS, { optional: true }) ?? {};
    const translator = inject(EditorTranslator);
    editor.addCommand({
      name: 'contents',
      run: () => {
        if (headingsIn(editor.root, levels).length === 0) {
          return editor.notify('There is no heading to list in a table of contents.');
        }
        if (!editor.root.querySelector(CONTENTS)) {
          const { end } = editor.getSelection();
          const caption =
            title && `<p><strong>${escapeHtml(translator.translate(title))}</strong></p>`;
          editor.setSelection({ start: end, end });
          editor.insertHtml(`<nav class="quire-toc">${caption}<ul><li></li></ul></nav>`);
        }
        editor.focus();
        refresh(editor, levels);
      },
    });
    const run = (): void => void editor.execute('contents');
    const enabled = (): boolean => editor.closest(CONTENTS) !== null;
    editor.addButton({
      name: 'contents',
      label: 'Table of contents',
      icon: icon('M3 4.5h9.5m3.5 0h1M6 8.2h6.5m3.5 0h1M6 11.8h6.5m3.5 0h1M3 15.5h9.5m3.5 0h1'),
      run,
    });
    editor.addContextMenuItem({ label: 'Update table of contents', enabled, run });
    editor.addContextMenuItem({
      label: 'Remove table of contents',
      enabled,
      run: () => remove(editor),
    });
  },
};

/** Inserts a table of contents, or brings the one that is there up to date. */
export function provideTableOfContents(options?: ContentsOptions): Provider[] {
  const { levels = [1] } = options ?? {};
  if (levels.length === 0 || levels.some((level) => ![1, 2, 3, 4, 5, 6].includes(level))) {
    throw new Error(
      `\`levels\` cannot be [${levels.join(', ')}]. Give some of the numbers 1 to 6.`,
    );
  }
  return [provideOptions(OPTIONS, options), provideAll(contents)];
}
