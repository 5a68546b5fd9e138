import type { Action, ToolbarMenu } from '../api/controls';
import type { Editor } from '../api/editor';
import type { Extension } from '../api/extension';
import type { FormatAction, ToggleFormat, ValueFormat } from '../api/formats';
import { ICONS, swatch } from './icons';

type Choice = readonly [label: string, value: string | null, icon?: string];

const button = (
  name: keyof typeof ICONS,
  label: string,
  behaviour: (editor: Editor) => Pick<Action, 'run' | 'active' | 'enabled' | 'shortcut'>,
): Extension => ({
  name,
  initialize: (editor) =>
    editor.addButton({ name, label, icon: ICONS[name], ...behaviour(editor) }),
});

const toggle = (name: ToggleFormat, label: string, keys?: string): Extension =>
  button(name, label, (editor) => {
    const run = (): void => editor.format(name);
    // The engines have these keys too, but would pass over an extension's handler.
    if (keys) editor.addShortcut({ keys, run });
    return { run, shortcut: keys, active: () => editor.hasFormat(name) };
  });

const action = (name: FormatAction, label: string): Extension =>
  button(name, label, (editor) => ({ run: () => editor.format(name) }));

const menu = (
  name: Exclude<ValueFormat, 'link'>,
  label: string,
  choices: readonly Choice[],
  appearance?: ToolbarMenu['appearance'],
): Extension => ({
  name,
  initialize: (editor) =>
    editor.addMenu({
      name,
      label,
      appearance,
      icon: ICONS[name === 'align' ? 'left' : name],
      items: choices.map(([text, value, icon]) => ({
        name: value ?? undefined,
        label: text,
        icon,
        run: () => editor.format(name, value),
        active: () => (value === null ? !editor.hasFormat(name) : editor.hasFormat(name, value)),
      })),
    }),
});

const palette = (none: string, colors: Readonly<Record<string, string>>): Choice[] => [
  [none, null, ICONS.noColor],
  ...Object.entries(colors).map(([label, color]): Choice => [label, color, swatch(color)]),
];

export const FORMATTING: readonly Extension[] = [
  button('undo', 'Undo', (editor) => ({
    shortcut: 'Mod+Z',
    run: () => editor.undo(),
    enabled: () => editor.canUndo(),
  })),
  button('redo', 'Redo', (editor) => ({
    shortcut: 'Mod+Shift+Z',
    run: () => editor.redo(),
    enabled: () => editor.canRedo(),
  })),
  toggle('bold', 'Bold', 'Mod+B'),
  toggle('italic', 'Italic', 'Mod+I'),
  toggle('underline', 'Underline', 'Mod+U'),
  toggle('strike', 'Strikethrough'),
  toggle('code', 'Code'),
  toggle('subscript', 'Subscript'),
  toggle('superscript', 'Superscript'),
  toggle('bulletList', 'Bullet list'),
  toggle('numberedList', 'Numbered list'),
  toggle('quote', 'Quote'),
  action('outdent', 'Decrease indent'),
  action('indent', 'Increase indent'),
  action('clear', 'Clear formatting'),
  menu(
    'block',
    'Paragraph style',
    [
      ['Paragraph', 'p', ICONS.block],
      ['Heading 1', 'h1', ICONS.h1],
      ['Heading 2', 'h2', ICONS.h2],
      ['Heading 3', 'h3', ICONS.h3],
      ['Heading 4', 'h4', ICONS.h4],
      ['Code block', 'pre', ICONS.code],
    ],
    'select',
  ),
  menu('fontFamily', 'Font', [
    ['Default', null],
    ['Arial', 'Arial, Helvetica, sans-serif'],
    ['Courier New', '"Courier New", Courier, monospace'],
    ['Georgia', 'Georgia, serif'],
    ['Times New Roman', '"Times New Roman", Times, serif'],
    ['Verdana', 'Verdana, Geneva, sans-serif'],
  ]),
  menu('fontSize', 'Font size', [
    ['Default', null],
    ...[12, 14, 16, 18, 24, 30, 36].map((size): Choice => [String(size), `${size}px`]),
  ]),
  menu('align', 'Alignment', [
    ['Align left', 'left', ICONS.left],
    ['Centre', 'center', ICONS.center],
    ['Align right', 'right', ICONS.right],
    ['Justify', 'justify', ICONS.justify],
  ]),
  menu(
    'color',
    'Text colour',
    palette('Default', {
      Grey: '#6b7280',
      Red: '#dc2626',
      Orange: '#c2410c',
      Green: '#15803d',
      Blue: '#2563eb',
      Purple: '#9333ea',
    }),
    'palette',
  ),
  menu(
    'backgroundColor',
    'Highlight',
    palette('None', {
      Grey: '#e5e7eb',
      Red: '#fecaca',
      Yellow: '#fef08a',
      Green: '#bbf7d0',
      Blue: '#bfdbfe',
      Purple: '#e9d5ff',
    }),
    'palette',
  ),
];
