import type { Editor as QuireEditor, Format } from 'ngx-quire';
import type { Editor, EditorEvent, Events } from 'tinymce';
import { UNDERLINE } from './options';

type Call = readonly [name: Format, value?: string | null];
type Command = Events.ExecCommandEvent;

/** By TinyMCE's names for them. */
const FORMATS: Partial<Record<string, Format>> = {
  bold: 'bold',
  italic: 'italic',
  underline: 'underline',
  strikethrough: 'strike',
  code: 'code',
  subscript: 'subscript',
  superscript: 'superscript',
  blockquote: 'quote',
  removeformat: 'clear',
};

const STYLES: Partial<Record<string, Format>> = {
  forecolor: 'color',
  hilitecolor: 'backgroundColor',
  fontname: 'fontFamily',
  fontsize: 'fontSize',
};

const BLOCK = /^(?:p|h[1-6]|pre)$/;
const ALIGNMENT = /^align(left|center|right|justify)$/;

/** The name of the TinyMCE format that a command applies, if it applies one. */
function formatOf({ command, ui, value }: Command): string {
  const name = command.toLowerCase();
  if (name === 'mcetoggleformat' || name === 'formatblock') return String(value ?? 'p');
  // The colour buttons pass the format in the place of `ui`.
  if (/^mce(?:apply|remove)textcolor$/.test(name)) return String(ui);
  if (name.startsWith('justify'))
    return name.replace('full', 'justify').replace('justify', 'align');
  return name === 'backcolor' ? 'hilitecolor' : name === 'mceblockquote' ? 'blockquote' : name;
}

/** What a command amounts to, unless it asks for more than Quire's formats can say. */
function callFor(quire: QuireEditor, event: Command): Call | undefined {
  const format = formatOf(event);
  const { value } = event;
  const toggling = (name: Format, to: string): Call => [
    name,
    quire.hasFormat(name, to) ? null : to,
  ];
  const [plain, style, side] = [FORMATS[format], STYLES[format], ALIGNMENT.exec(format)?.[1]];
  if (plain) return [plain];
  if (side) return toggling('align', side);
  if (BLOCK.test(format)) return toggling('block', format);
  if (style && /remove/i.test(event.command)) return [style, null];
  // A bare number is a size on TinyMCE's own scale.
  if (style && typeof value === 'string' && !/^\d+$/.test(value) && value !== format)
    return [style, value];
  switch (format) {
    case 'alignnone':
      return ['align', null];
    case 'insertunorderedlist':
    case 'insertorderedlist':
      if (value && Object.values(value).some(Boolean)) return undefined;
      return [format === 'insertorderedlist' ? 'numberedList' : 'bulletList'];
    case 'indent':
    case 'outdent':
      return [format];
    default:
      return undefined;
  }
}

/** Makes TinyMCE's own buttons, shortcuts and commands run Quire's formats. Call it in `setup`. */
export function routeFormats(editor: Editor, quire: QuireEditor): void {
  // Before the app's handlers of this event, which may register formats of their own.
  let stock: Partial<Record<string, unknown>> = {};
  editor.on('PreInit', () => (stock = { ...editor.formatter.get() }));
  const isRedefined = (format: string): boolean => {
    const option: unknown = editor.options.get('formats')?.[format];
    return (!!option && option !== UNDERLINE) || editor.formatter.get(format) !== stock[format];
  };

  let isAsking = false;
  const route = (event: EditorEvent<Command>): void => {
    const call = !isAsking && !isRedefined(formatOf(event)) && callFor(quire, event);
    if (!call || event.isDefaultPrevented()) return;
    const { command, ui, value } = event;
    event.preventDefault();
    // The other handlers hear of it first, whenever they were added, and any of them may cancel it.
    event.stopImmediatePropagation();
    isAsking = true;
    try {
      if (editor.dispatch('BeforeExecCommand', { command, ui, value }).isDefaultPrevented()) return;
    } finally {
      isAsking = false;
    }
    quire.format(...call);
    editor.dispatch('ExecCommand', { command, ui, value });
  };
  quire.on('ready', () => {
    editor.on('BeforeExecCommand', route, true);
    applyRedefinedNatively(editor, quire, isRedefined);
  });
}

/** Only TinyMCE can write a format that the app has defined there, so Quire's buttons ask it to. */
function applyRedefinedNatively(
  editor: Editor,
  quire: QuireEditor,
  isRedefined: (format: string) => boolean,
): void {
  const { formatter } = editor;
  for (const [format, name] of Object.entries({ ...FORMATS, ...STYLES })) {
    if (!name || !isRedefined(format)) continue;
    const apply = (value: string | null): void => {
      if (name === 'clear') formatter.remove(format);
      else if (!(format in STYLES)) formatter.toggle(format);
      else if (value === null) formatter.remove(format, { value }, undefined, true);
      else formatter.apply(format, { value });
    };
    const isToggle = name !== 'clear' && !(format in STYLES);
    quire.addFormat({
      name,
      apply,
      isActive: isToggle ? () => formatter.match(format) : undefined,
    });
  }
  quire.addFormat({
    name: 'block',
    apply: (value) => isRedefined(value ?? 'p') && formatter.apply(value ?? 'p'),
  });
}
