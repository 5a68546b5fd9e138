import { inject } from '@angular/core';
import type { Provider } from '@angular/core';
import type { Editor, Extension } from 'ngx-quire';
import { ɵPARAGRAPHS as PARAGRAPHS, ɵhasBlockFormat as hasBlockFormat } from 'ngx-quire/editing';
import { editTarget, keepingSelection } from '../dom/target';
import { provideAll, provideOptions } from '../feature';
import { provideChoiceMenus } from './choice-menus';
import { addClearRules } from './clear';
import { FORMAT_OPTIONS, checkDefinition } from './definitions';
import type { FormatDefinition, FormatOptions, StyleItem } from './definitions';
import { addIndent, checkIndent } from './indent';
import { NamedFormat } from './named-format';
import { addStylesMenu } from './styles-menu';
import { variantFor } from './variants';

const formats: Extension = {
  name: 'formats',
  initialize(editor) {
    const options = inject(FORMAT_OPTIONS, { optional: true }) ?? {};
    const all: NamedFormat[] = [];
    const define = (name: string, definition: FormatDefinition): NamedFormat => {
      const format = new NamedFormat(editor, name, definition, all);
      all.push(format);
      editor.addFormat({
        name,
        apply: (value) => format.apply(value),
        isActive: (value) => format.isActive(value),
      });
      return format;
    };
    const named = new Map(
      Object.entries(options.formats ?? {}).map(([name, each]) => [name, define(name, each)]),
    );

    addBlockFormat(editor, named, all);
    addIndent(editor, options.indent ?? {});
    if (options.clear) addClearRules(editor, options.clear);
    if (options.styles)
      addStylesMenu(editor, options.styles, { named: (name) => named.get(name), define });
  },
};

/** Lets the value of `block` be the name of a format, and makes each choice replace the last. */
function addBlockFormat(
  editor: Editor,
  named: ReadonlyMap<string, NamedFormat>,
  all: readonly NamedFormat[],
): void {
  editor.addFormat({
    name: 'block',
    apply: (value) => {
      const block = value ?? 'p';
      const format = named.get(block);
      if (format) return format.set('');
      checkDefinition(block, { block });
      all.forEach((each) => each.leaveBlocks());
      if (PARAGRAPHS.split(', ').includes(block)) return false;
      return keepingSelection(editor, () => variantFor(editor, { block }).add(''));
    },
    isActive: (value = 'p') =>
      named.has(value)
        ? editor.hasFormat(value)
        : hasBlockFormat(editTarget(editor), 'block', value) &&
          !all.some((each) => each.isOnBlock()),
  });
}

function checkItems(items: readonly StyleItem[] = []): void {
  for (const item of items) {
    if ('items' in item) checkItems(item.items);
    else if (typeof item.format !== 'string') checkDefinition(item.label, item.format);
  }
}

/** Named formats, the menus that offer them, indents and clearing. Throws for a bad definition. */
export function provideFormats(options?: FormatOptions): Provider[] {
  for (const [name, definition] of Object.entries(options?.formats ?? {})) {
    if (/^(?:block|clear|indent|outdent|bulletList|numberedList)$/.test(name)) {
      throw new Error(`A definition cannot override "${name}". Give the format another name.`);
    }
    checkDefinition(name, definition);
  }
  checkItems(options?.styles?.items);
  checkIndent(options?.indent ?? {});
  return [
    provideOptions(FORMAT_OPTIONS, options),
    provideAll(formats),
    provideChoiceMenus(options ?? {}),
  ];
}
