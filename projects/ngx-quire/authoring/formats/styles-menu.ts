import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import type { Editor, MenuItem } from 'ngx-quire';
import type { FormatDefinition, StyleItem, StylesMenu } from './definitions';
import type { NamedFormat } from './named-format';

const DEFAULT_STYLES: readonly StyleItem[] = [
  {
    label: 'Headings',
    items: [
      { label: 'Heading 1', format: 'block', value: 'h1' },
      { label: 'Heading 2', format: 'block', value: 'h2' },
      { label: 'Heading 3', format: 'block', value: 'h3' },
      { label: 'Heading 4', format: 'block', value: 'h4' },
      { label: 'Heading 5', format: 'block', value: 'h5' },
      { label: 'Heading 6', format: 'block', value: 'h6' },
    ],
  },
  {
    label: 'Text',
    items: [
      { label: 'Bold', format: 'bold' },
      { label: 'Italic', format: 'italic' },
      { label: 'Underline', format: 'underline' },
      { label: 'Strikethrough', format: 'strike' },
      { label: 'Superscript', format: 'superscript' },
      { label: 'Subscript', format: 'subscript' },
      { label: 'Code', format: 'code' },
    ],
  },
  {
    label: 'Blocks',
    items: [
      { label: 'Paragraph', format: 'block', value: 'p' },
      { label: 'Quote', format: 'quote' },
      { label: 'Code block', format: 'block', value: 'pre' },
    ],
  },
  {
    label: 'Alignment',
    items: [
      { label: 'Align left', format: 'align', value: 'left' },
      { label: 'Centre', format: 'align', value: 'center' },
      { label: 'Align right', format: 'align', value: 'right' },
      { label: 'Justify', format: 'align', value: 'justify' },
    ],
  },
];

export interface FormatSource {
  named(name: string): NamedFormat | undefined;
  define(name: string, definition: FormatDefinition): NamedFormat;
}

export function addStylesMenu(editor: Editor, menu: StylesMenu, formats: FormatSource): void {
  const isEnabled = (item: MenuItem): boolean => item.enabled?.() ?? true;
  const shown = (items: MenuItem[]) => (): MenuItem[] =>
    menu.autohide ? items.filter(isEnabled) : items;

  let unnamedFormats = 0;
  const toMenuItem = (item: StyleItem): MenuItem => {
    const { label } = item;
    if ('items' in item) {
      const items = item.items.map(toMenuItem);
      return { label, items: shown(items), enabled: () => items.some(isEnabled) };
    }
    const { format, value } = item;
    if (typeof format === 'string') {
      const isForBlocks = ['block', 'quote', 'align'].includes(format);
      return {
        label,
        run: () => editor.format(format, value),
        active: () => editor.hasFormat(format, value),
        enabled: () => formats.named(format)?.canApply() ?? !(isForBlocks && editor.singleLine),
      };
    }
    const name = `styles:${++unnamedFormats}`;
    const own = formats.define(name, format);
    return {
      label,
      run: () => editor.format(name, editor.hasFormat(name, value) ? null : value),
      active: () => editor.hasFormat(name, value),
      enabled: () => own.canApply(),
    };
  };

  const { items = [], merge = !menu.items } = menu;
  editor.addMenu({
    name: 'styles',
    label: 'Styles',
    icon: icon('m2.5 14 4-10 4 10M3.9 10.5h5.2m3.4 6.5.6-2.5 4-4.5 1.5 1.5-4 4.5z'),
    items: shown([...(merge ? DEFAULT_STYLES : []), ...items].map(toMenuItem)),
  });
}
