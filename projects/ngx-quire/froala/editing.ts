import type FroalaEditor from 'froala-editor';

export function filterPaste(editor: FroalaEditor, html: string): string {
  return ['paste.beforeCleanup', 'paste.afterCleanup'].reduce((result, event) => {
    const filtered: unknown = editor.events.chainTrigger(event, result as never, false);
    return typeof filtered === 'string' ? filtered : result;
  }, html);
}
