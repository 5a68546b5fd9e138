import { load } from '../page.mjs';
import { documentsWith } from '../quill-documents.mjs';

await Promise.all(
  [
    'quill1/dist/quill.snow.css',
    'katex/dist/katex.min.css',
    'katex/dist/katex.min.js',
    'quill1/dist/quill.js',
  ].map(load),
);
const quill = new Quill('#host', { theme: 'snow', modules: { formula: true } });

export const root = '.ql-editor';
export const documents = documentsWith(true);

export function write(lines) {
  quill.setContents(lines.flat());
  return { innerHTML: quill.root.innerHTML };
}
