import { InjectionToken, inject } from '@angular/core';
import type { Provider } from '@angular/core';
import { EditorTranslator, widgetHtml } from 'ngx-quire';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import type { Editor, Extension, Widget } from 'ngx-quire';
import { ɵTRACKING as TRACKING, ɵsetHtml as setHtml } from 'ngx-quire/document';
import { provideAll, provideOptions } from '../feature';
import { contentsWidget } from './contents-widget';
import type { Contents } from './contents-widget';
import { CONTENTS, headingsIn, identify, titleOf } from './headings';

export interface ContentsOptions {
  /** The levels of the headings that are listed. 1, 2 and 3 by default. */
  readonly levels?: readonly number[];
  /** Plain text, passed through `EditorTranslator`. `''` for none. */
  readonly title?: string;
}

const OPTIONS = new InjectionToken<ContentsOptions>('ContentsOptions');

const WIDGET = '[data-widget="contents"]';

/** Widgets, and the editable tables that Word files and older values have. */
const tablesIn = ({ root }: Editor): Element[] =>
  Array.from(root.querySelectorAll(CONTENTS), (table) => table.closest(WIDGET) ?? table).filter(
    (table) => !table.hasAttribute(TRACKING.deleted),
  );

function titleIn(table: Element): string {
  const parts = (table.querySelector(CONTENTS) ?? table).querySelectorAll(':scope > :not(ul, ol)');
  return Array.from(parts, titleOf).join(' ').trim();
}

function select(editor: Editor, table: Element): void {
  const range = table.ownerDocument.createRange();
  range.selectNode(table);
  editor.setSelection(range);
}

function redraw(
  editor: Editor,
  widget: Widget<Contents>,
  table: Element,
  title = titleIn(table),
): void {
  const holder = table.ownerDocument.createElement('template');
  setHtml(holder, widgetHtml(widget, { title }));
  const [drawn] = holder.content.children;
  const wasSelected = editor.root.matches(':focus') && editor.closest(`${WIDGET}, ${CONTENTS}`);
  table.replaceWith(drawn);
  if (wasSelected && !wasSelected.isConnected) select(editor, drawn);
}

const contents: Extension = {
  name: 'contents',
  initialize(editor) {
    if (editor.singleLine) return;
    const { levels = [1, 2, 3], title = 'Contents' } = inject(OPTIONS, { optional: true }) ?? {};
    const translator = inject(EditorTranslator);
    const widget = contentsWidget(editor, levels);
    editor.addWidget(widget);
    editor.addCommand({
      name: 'contents',
      run: () => {
        if (headingsIn(editor.root, levels).length === 0)
          return editor.notify('There is no heading to list in a table of contents.');
        if (tablesIn(editor).length === 0) {
          const { end } = editor.getSelection();
          editor.setSelection({ start: end, end });
          editor.insertHtml(widgetHtml(widget, { title: translator.translate(title) }));
        }
        // After the insertion, which may have split a heading.
        identify(headingsIn(editor.root, levels), editor.root);
        for (const table of tablesIn(editor)) redraw(editor, widget, table);
      },
    });
    const run = (): void => void editor.execute('contents');
    const selected = (): Element | null => editor.closest(WIDGET) ?? editor.closest(CONTENTS);
    const enabled = (): boolean => selected() !== null;
    const rename = async (): Promise<void> => {
      const value = titleIn(selected() as Element);
      const answer = await editor.ask('Rename table of contents', [
        { name: 'title', label: 'Name', value },
      ]);
      const table = selected();
      if (!answer || !table) return;
      editor.transact(() => {
        identify(headingsIn(editor.root, levels), editor.root);
        redraw(editor, widget, table, answer.title.trim());
      });
    };
    const remove = (): void => {
      select(editor, selected() as Element);
      editor.deleteSelection();
    };
    editor.addButton({
      name: 'contents',
      label: 'Table of contents',
      icon: icon('M3 4.5h9.5m3.5 0h1M6 8.2h6.5m3.5 0h1M6 11.8h6.5m3.5 0h1M3 15.5h9.5m3.5 0h1'),
      run,
    });
    editor.addContextMenuItem({ label: 'Update table of contents', enabled, run });
    editor.addContextMenuItem({
      label: 'Rename table of contents',
      enabled,
      run: () => void rename(),
    });
    editor.addContextMenuItem({ label: 'Remove table of contents', enabled, run: remove });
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
