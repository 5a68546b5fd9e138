import { Editor } from '@tiptap/core';
import { Highlight } from '@tiptap/extension-highlight';
import { Image } from '@tiptap/extension-image';
import { TaskItem, TaskList } from '@tiptap/extension-list';
import { Mathematics } from '@tiptap/extension-mathematics';
import { Mention } from '@tiptap/extension-mention';
import { Subscript } from '@tiptap/extension-subscript';
import { TableKit } from '@tiptap/extension-table';
import { TextAlign } from '@tiptap/extension-text-align';
import { TextStyleKit } from '@tiptap/extension-text-style';
import { Youtube } from '@tiptap/extension-youtube';
import { StarterKit } from '@tiptap/starter-kit';
import { CODE, LINK, PICTURE, VIDEO, addCss, load } from '../page.mjs';

await load('katex/dist/katex.min.css');
// Tiptap has no styles. Every app with tasks needs some like these.
addCss(
  `th { text-align: start } [data-type=taskList] > li { list-style: none; position: relative; > label { position: absolute; left: -28px } }`,
);
const editor = new Editor({
  element: document.querySelector('#host'),
  extensions: [
    StarterKit.configure({ trailingNode: false }),
    Highlight.configure({ multicolor: true }),
    Image,
    TaskList,
    TaskItem.configure({ nested: true }),
    Mathematics,
    Mention,
    Subscript,
    TableKit,
    TextAlign.configure({ types: ['heading', 'paragraph'] }),
    TextStyleKit,
    Youtube,
  ],
});

const text = (text, type, attrs) => ({ type: 'text', text, marks: type ? [{ type, attrs }] : [] });
const node = (type, attrs, ...content) => ({
  type,
  attrs,
  content: content.map((each) => (each.type ? each : text(each))),
});
const p = (...content) => node('paragraph', {}, ...content);
const item = (words, ...more) => node('listItem', {}, p(words), ...more);
const task = (words, checked, ...more) => node('taskItem', { checked }, p(words), ...more);
const row = (type, ...cells) =>
  node(
    'tableRow',
    {},
    ...cells.map((cell, index) => node(type, { colwidth: [index ? 100 : 220] }, cell)),
  );

export const root = '.tiptap';
export const documents = {
  text: [
    node('heading', { level: 2 }, 'Minutes'),
    p(
      text('bold', 'bold'),
      ' ',
      text('under', 'underline'),
      ' H',
      text('2', 'subscript'),
      ' ',
      text('a link', 'link', { href: LINK }),
    ),
    p(
      text('red', 'textStyle', { color: '#e60000' }),
      text('large', 'textStyle', { fontSize: '24px' }),
      text('green', 'highlight', { color: '#8ce99a' }),
      text('yellow', 'highlight'),
    ),
    p(),
    p('  two  spaces', node('hardBreak'), 'and a break'),
    node('paragraph', { textAlign: 'center' }, 'centred'),
    node('blockquote', {}, p('a quote')),
    p(
      'ask ',
      node('mention', { id: '7', label: 'Ann Lee' }),
      ' about ',
      node('inlineMath', { latex: 'e=mc^2' }),
    ),
  ],
  lists: [
    node(
      'orderedList',
      { start: 3 },
      item('three', node('bulletList', {}, item('a bullet'))),
      item('four', p('more of four')),
    ),
    node(
      'taskList',
      {},
      task('done', true),
      task('open', false, node('taskList', {}, task('under it', true))),
    ),
  ],
  objects: [
    node('codeBlock', { language: 'javascript' }, CODE),
    node('image', { src: PICTURE, width: 120 }),
    node('youtube', { src: VIDEO }),
    node('table', {}, row('tableHeader', p('Item'), p('Price')), row('tableCell', p('Tea'), p())),
    node('blockMath', { latex: 'a<b' }),
  ],
};

export function write(content) {
  editor.commands.setContent({ type: 'doc', content }, { errorOnInvalidContent: true });
  return { getHTML: editor.getHTML() };
}
