import type { EditorTranslator } from 'ngx-quire';
import type { Change } from './change-tracker';

const FORMATS: readonly (readonly [RegExp, string])[] = [
  [/<strong>/g, 'Bold'],
  [/<em>/g, 'Italic'],
  [/<u>/g, 'Underline'],
  [/<s>/g, 'Strikethrough'],
  [/<code>/g, 'Code'],
  [/<sub>/g, 'Subscript'],
  [/<sup>/g, 'Superscript'],
  [/<a [^>]*/g, 'Link'],
  [/[" ]color: [^;]*/g, 'Text colour'],
  [/background-color: [^;]*/g, 'Highlight'],
  [/font-family: [^;]*/g, 'Font'],
  [/font-size: [^;]*/g, 'Font size'],
  [/text-align: [^;]*/g, 'Alignment'],
  [/margin-(?:left|right): [^;]*/g, 'Indent'],
  [/<(?:h\d|pre)/g, 'Paragraph style'],
  [/<ul/g, 'Bullet list'],
  [/<ol/g, 'Numbered list'],
  [/data-checked="\w+/g, 'Task list'],
  [/[" ]language-[^" ]*/g, 'Language'],
  [/<blockquote/g, 'Quote'],
];

const KINDS = {
  insertion: 'Added',
  deletion: 'Deleted',
  replacement: 'Replaced',
  formatting: 'Formatted',
};
const PARTS = { table: 'Table', row: 'Row', column: 'Column' };

/** Such as "Formatted: Bold", in the person's language. */
export function describe(
  { kind, found: { part, formatting } }: Change,
  translator: EditorTranslator,
): string {
  const formats =
    kind === 'formatting' && formatting
      ? FORMATS.filter(
          ([sign]) => String(formatting.was.match(sign)) !== String(formatting.is.match(sign)),
        ).map(([, name]) => name)
      : [];
  const [title, ...details] = [KINDS[kind], ...(part ? [PARTS[part]] : formats)].map((text) =>
    translator.translate(text),
  );
  return details.length > 0 ? `${title}: ${details.join(', ')}` : title;
}
