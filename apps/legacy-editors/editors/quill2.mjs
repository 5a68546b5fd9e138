import Quill from 'quill';
import { Mention, MentionBlot } from 'quill-mention';
import { load } from '../page.mjs';
import { documentsWith, line, text } from '../quill-documents.mjs';

await Promise.all(
  ['quill/dist/quill.snow.css', 'katex/dist/katex.min.css', 'katex/dist/katex.min.js'].map(load),
);
Quill.register({ 'blots/mention': MentionBlot, 'modules/mention': Mention });
const quill = new Quill('#host', { theme: 'snow', modules: { table: true } });

export const root = '.ql-editor';
export const documents = {
  ...documentsWith('javascript'),
  table: [
    line('a b', { table: 'row-1' }),
    line('c', { table: 'row-1' }),
    line('', { table: 'row-2' }),
    line('d', { table: 'row-2' }),
    line([
      'ask ',
      text({ mention: { index: '0', denotationChar: '@', id: '7', value: 'Ann Lee' } }),
      ' now',
    ]),
  ],
};

export function write(lines) {
  quill.setContents(lines.flat());
  // ngx-quill stores the second.
  return { innerHTML: quill.root.innerHTML, getSemanticHTML: quill.getSemanticHTML() };
}
