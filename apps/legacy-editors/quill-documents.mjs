// Deltas, which both versions of Quill take.
import { CODE, LINK, PICTURE, PLAYER } from './page.mjs';

export const text = (insert, attributes) => ({ insert, attributes });
export const line = (content, attributes) => [
  ...[content]
    .flat()
    .filter(Boolean)
    .map((each) => (each.insert ? each : text(each))),
  text('\n', attributes),
];
const item = (content, list, indent) => line(content, { list, indent });

export const documentsWith = (language) => ({
  text: [
    line('Minutes of the meeting', { header: 1 }),
    line([
      text('bold', { bold: true }),
      ' ',
      text('italic', { italic: true }),
      ' ',
      text('under', { underline: true }),
      ' ',
      text('gone', { strike: true }),
      ' x',
      text('2', { script: 'super' }),
      ' ',
      text('npm', { code: true }),
      ' ',
      text('a link', { link: LINK }),
    ]),
    line([
      text('small', { size: 'small' }),
      text('large', { size: 'large', bold: true }),
      text('huge', { size: 'huge' }),
      text('serif', { font: 'serif' }),
      text('mono', { font: 'monospace' }),
      text('red', { color: '#e60000', italic: true }),
      text('marked', { background: '#ffff00' }),
    ]),
    line(''),
    line('  two  spaces and\ta tab'),
    line('centred', { align: 'center' }),
    line('at the right', { align: 'right' }),
    line('justified', { align: 'justify' }),
    line('indented twice', { indent: 2 }),
    line('שלום עולם', { direction: 'rtl', align: 'right', indent: 1 }),
    line('first of a quote', { blockquote: true }),
    line('second of it', { blockquote: true }),
    line('the end'),
  ],
  lists: [
    item('one', 'ordered'),
    item('one a', 'ordered', 1),
    item('one a i', 'ordered', 2),
    item('one b', 'ordered', 1),
    item('two', 'ordered'),
    item('a bullet under two', 'bullet', 1),
    item('three', 'ordered'),
    item('a bullet', 'bullet'),
    item('', 'bullet'),
    item('two levels deeper', 'bullet', 2),
    item('a number again', 'ordered'),
    line('npm test', { 'code-block': language }),
    item('after code', 'ordered'),
    line('between'),
    item('done', 'checked'),
    item('open', 'unchecked'),
    item('open under it', 'unchecked', 1),
    line('between'),
    item('starts deep', 'ordered', 1),
    line('centred item', { list: 'ordered', align: 'center' }),
    line('between'),
    line('פריט', { list: 'bullet', direction: 'rtl', align: 'right' }),
  ],
  objects: [
    ...CODE.split('\n').map((each) => line(each, { 'code-block': language })),
    line([text({ image: PICTURE }, { width: '120' })], { align: 'center' }),
    [text({ video: PLAYER })],
    line(['energy is ', text({ formula: 'e=mc^2' }), ' here']),
  ],
});
