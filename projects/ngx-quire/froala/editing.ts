import type FroalaEditor from 'froala-editor';
import type { Format } from 'ngx-quire';
import { trimAtTableEdges } from './table-edges';

const COMMANDS: Partial<Record<Format, string>> = {
  strike: 'strikeThrough',
  bulletList: 'formatUL',
  numberedList: 'formatOL',
  clear: 'clearFormatting',
};

const STYLES: Partial<Record<Format, string>> = {
  color: 'color',
  backgroundColor: 'background-color',
  fontFamily: 'font-family',
  fontSize: 'font-size',
};

export function format(editor: FroalaEditor, name: Format, value: string | null): void {
  const run = (command: string, ...params: string[]): void => editor.commands.exec(command, params);
  trimAtTableEdges(editor);
  const style = STYLES[name];
  if (style) {
    if (value === null) editor.format.removeStyle(style);
    else editor.format.applyStyle(style, value);
    return;
  }
  switch (name) {
    case 'code':
      return void editor.format.toggle('code');
    case 'link':
      editor.format.remove('a');
      if (value !== null) linkSelection(editor, value);
      return;
    case 'align':
      return run('align', value ?? '');
    case 'block':
      return run('paragraphFormat', value && value !== 'p' ? value.toUpperCase() : 'N');
    case 'quote': {
      const quote = (editor.selection.element() as Element).closest('blockquote');
      return run('quote', quote && editor.el.contains(quote) ? 'decrease' : 'increase');
    }
    default:
      return run(COMMANDS[name] ?? name);
  }
}

/** Froala writes attributes into HTML unescaped, so the address is set afterwards. */
function linkSelection(editor: FroalaEditor, address: string): void {
  const pending = '#quire-pending-link';
  editor.format.apply('a', { href: pending });
  for (const link of (editor.el as HTMLElement).querySelectorAll(`a[href="${pending}"]`)) {
    link.setAttribute('href', address);
  }
}

export function filterPaste(editor: FroalaEditor, html: string): string {
  return ['paste.beforeCleanup', 'paste.afterCleanup'].reduce((result, event) => {
    const filtered: unknown = editor.events.chainTrigger(event, result as never, false);
    return typeof filtered === 'string' ? filtered : result;
  }, html);
}
