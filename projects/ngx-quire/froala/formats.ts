import FroalaEditor from 'froala-editor';
import type { Editor, Format } from 'ngx-quire';
import type { Additions } from './native-additions';
import { selectedCells } from './selection';

type Call = readonly [name: Format, value?: string | null];

const CALLS: Partial<Record<string, Call>> = {
  bold: ['bold'],
  italic: ['italic'],
  underline: ['underline'],
  strikeThrough: ['strike'],
  subscript: ['subscript'],
  superscript: ['superscript'],
  clearFormatting: ['clear'],
  indent: ['indent'],
  outdent: ['outdent'],
  alignLeft: ['align', 'left'],
  alignCenter: ['align', 'center'],
  alignRight: ['align', 'right'],
  alignJustify: ['align', 'justify'],
};

const callbackOf = (command: string): unknown =>
  (FroalaEditor.COMMANDS as Record<string, { callback?: unknown } | undefined>)[command]?.callback;

/** An app redefines a command by registering another callback under its name. */
const STOCK_CALLBACKS = new Map(
  Object.keys(FroalaEditor.COMMANDS).map((command) => [command, callbackOf(command)]),
);

/** What a command amounts to, unless it asks for more than Quire's formats can say. */
function callFor(
  editor: FroalaEditor,
  quire: Editor,
  command: string,
  value = '',
): Call | undefined {
  switch (command) {
    case 'formatUL':
    case 'formatOL':
    case 'formatOLSimple':
      if (value && value !== 'default') return undefined;
      return [command === 'formatUL' ? 'bulletList' : 'numberedList'];
    case 'quote':
      return (value === 'decrease') === quire.hasFormat('quote') ? ['quote'] : undefined;
    case 'paragraphFormat':
      if (value === 'N') return editor.html.defaultTag() === 'p' ? ['block', 'p'] : undefined;
      return /^(?:p|h[1-6]|pre)$/i.test(value) ? ['block', value.toLowerCase()] : undefined;
    case 'align':
    case 'fontFamily':
      return [command, value || null];
    case 'fontSize':
      return /^\d/.test(value) ? [command, value] : undefined;
    case 'applytextColor':
    case 'applybackgroundColor':
      return [
        command === 'applytextColor' ? 'color' : 'backgroundColor',
        value === 'REMOVE' ? null : value,
      ];
    default:
      return CALLS[command];
  }
}

/** Makes Froala's own buttons, shortcuts and commands run Quire's formats. */
export function routeFormats(editor: FroalaEditor, quire: Editor, { buttons }: Additions): void {
  let isAsking = false;
  /** This listener must be Froala's first, and yet leave the last word to the app's. */
  const isCancelled = (args: unknown[]): boolean => {
    const handlers = editor.opts.events as Partial<Record<string, (...all: unknown[]) => unknown>>;
    // Over selected cells, one of Froala's listeners does the command itself.
    if (selectedCells(editor).length > 0)
      return handlers['commands.before']?.apply(editor, args) === false;
    isAsking = true;
    try {
      return (editor.events.trigger('commands.before', args, false) as unknown) === false;
    } finally {
      isAsking = false;
    }
  };
  const route = (command: string, ...params: unknown[]): false | undefined => {
    const isRedefined =
      buttons.has(command) ||
      (STOCK_CALLBACKS.has(command) && STOCK_CALLBACKS.get(command) !== callbackOf(command));
    const value = typeof params[0] === 'string' ? params[0] : undefined;
    const call = isAsking || isRedefined ? undefined : callFor(editor, quire, command, value);
    if (!call) return undefined;
    if (isCancelled([command, ...params])) return false;
    // While one of Froala's popups is open, markers stand for the selection.
    if (quire.root.querySelector('.fr-marker')) editor.selection.restore();
    if (command.endsWith('Color')) editor.popups.hideAll();
    quire.format(...call);
    editor.events.trigger('commands.after', [command, ...params], false);
    return false;
  };
  quire.on('ready', () => editor.events.on('commands.before', route, true));
}
