import { inject, signal } from '@angular/core';
import type { Provider } from '@angular/core';
import { EditorTranslator, provideWidgets } from 'ngx-quire';
import type { Action, Editor, Extension, PanelRef } from 'ngx-quire';
import { ɵFirstUse as FirstUse } from 'ngx-quire/editing';
import { ɵlineIcon as lineIcon } from 'ngx-quire/private/icons';
import { provideExtension } from '../feature';
import { inSubmenus } from '../grouped-menu';
import { provideSettings } from '../settings';
import { addSlashItems } from '../slash-menu/items';
import type { SlashItem } from '../slash-menu/items';
import { FEW_WORDS, rank } from '../slash-menu/rank';
import { chipHtml, chipWidget, withChips } from './chips';
import { FIELDS, FIELDS_PROVIDER, OPTIONS } from './fields';
import type { MergeFieldOptions } from './fields';
import { convertTypedFields } from './typed-fields';

const TITLE = 'Merge fields';
const ICON = lineIcon(
  'M7.5 3.5C5.5 3.5 5.5 4.5 5.5 6.5S5 10 3.5 10c1.5 0 2 1.5 2 3.5s0 3 2 3m5-13c2 0 2 1 2 3s.5 3.5 2 3.5c-1.5 0-2 1.5-2 3.5s0 3-2 3M10 10h.01',
);

function previewAction(editor: Editor): Action & { destroy(): void } {
  const panel = signal<PanelRef | undefined>(undefined);
  const code = new FirstUse(async () => {
    const { MergePreviewComponent } = await import('./preview.component');
    return () => MergePreviewComponent;
  }, editor);
  const label = 'Preview with sample data';
  const open = async (): Promise<void> => {
    const component = await code.get();
    if (!component || panel()) return;
    const opened = editor.openPanel(component, { title: label, position: 'content' });
    panel.set(opened);
    // At once, as the text that has the focus is now covered, and the field would count as left.
    editor.element
      .querySelector<HTMLElement>('quire-merge-preview button')
      ?.focus({ preventScroll: true });
    await opened.closed;
    panel.set(undefined);
  };
  return {
    name: 'preview',
    label,
    active: () => !!panel(),
    run() {
      if (!panel()) return void open();
      panel()?.close();
      // The menu could not give the focus to a text that was covered.
      editor.focus();
    },
    destroy: () => code.destroy(),
  };
}

const mergeFields: Extension = {
  name: 'mergeFields',
  initialize(editor) {
    const fields = inject(FIELDS);
    const translator = inject(EditorTranslator);
    const isKnown = (name: string): boolean => fields().has(name);
    const items = (): (SlashItem & Action)[] =>
      Array.from(fields().values(), ({ name, label = name, group, sample }) => ({
        name,
        label,
        group,
        description: sample === undefined ? undefined : String(sample).replaceAll('\n', ', '),
        keywords: [name, group ?? ''],
        allowReadonly: false,
        run: () => editor.insertHtml(chipHtml(name)),
      }));
    // A mistake shows when the editor starts.
    fields();

    const preview = previewAction(editor);
    editor.addMenu({
      name: 'mergeFields',
      label: TITLE,
      icon: ICON,
      allowReadonly: true,
      items: () => [...inSubmenus(items()), preview],
    });
    editor.addSuggestions<SlashItem>({
      trigger: '{{',
      title: TITLE,
      pattern: FEW_WORDS,
      search(query) {
        const all = items().map((item) => ({
          ...item,
          label: translator.translate(item.label),
          group: !query && item.group ? translator.translate(item.group) : undefined,
        }));
        return query.includes('}}') ? [] : query ? rank(all, query) : all;
      },
      choose: (item) => item.run(),
    });
    convertTypedFields(editor, isKnown);
    // For a suggester, chips in a loaded text would be an edit that is not tracked.
    editor.addContentFilter((html) => (editor.can('edit') ? withChips(html, isKnown) : html));

    const forSlashMenu = (item: SlashItem): SlashItem => ({
      ...item,
      icon: ICON,
      group: TITLE,
      description: 'Merge field',
      searchOnly: true,
      keywords: [...(item.keywords ?? []), translator.translate(TITLE)],
    });
    const removeItems = addSlashItems(editor, () => items().map(forSlashMenu), {
      button: 'mergeFields',
    });
    return () => {
      removeItems();
      preview.destroy();
    };
  },
};

/** Gives editors and views chips for the app's merge fields. A function can `inject`. */
export function provideMergeFields(
  options: MergeFieldOptions | (() => MergeFieldOptions),
): Provider[] {
  return [
    provideSettings(OPTIONS, options),
    FIELDS_PROVIDER,
    provideWidgets(chipWidget),
    provideExtension(mergeFields),
  ];
}
