import type { Editor } from '../../api/editor';

/** Whether the selection starts in a block that has the format. */
export function hasBlockFormat(editor: Editor, name: string, value?: string): boolean {
  switch (name) {
    case 'bulletList':
    case 'numberedList':
      return editor.closest('ul, ol')?.localName === (name === 'bulletList' ? 'ul' : 'ol');
    case 'block':
      return (
        (editor.closest('p, h1, h2, h3, h4, h5, h6, pre')?.localName ?? 'p') === (value ?? 'p')
      );
    case 'quote':
      return editor.closest('blockquote') !== null;
    case 'align': {
      const side = editor.closest('[style*="text-align"]')?.style.textAlign;
      return !!side && (value === undefined || side === value);
    }
    default:
      return false;
  }
}
