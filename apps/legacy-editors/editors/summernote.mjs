import { CODE, LINK, PICTURE, VIDEO, load } from '../page.mjs';

await load('jquery/dist/jquery.js');
await Promise.all(
  ['summernote/dist/summernote-lite.css', 'summernote/dist/summernote-lite.js'].map(load),
);
const host = $('#host').summernote();
const call = (...parts) => host.summernote(...parts);

function run(words, ...command) {
  const walker = document.createTreeWalker(document.querySelector(root), NodeFilter.SHOW_TEXT);
  while (walker.nextNode() && !walker.currentNode.data.includes(words));
  const [node, start] = [walker.currentNode, walker.currentNode.data.indexOf(words)];
  call(
    'editor.setLastRange',
    $.summernote.range.create(node, start, node, start + words.length).select(),
  );
  call(...command);
}

export const root = '.note-editable';
export const documents = {
  text() {
    call(
      'code',
      `<h2>Minutes</h2><p>bold under gone <a href="${LINK}">a link</a></p><p>large</p><p>red</p><p>serif</p><p><br></p><p>centred</p><p>indented</p><p>first</p><p>nested</p><blockquote>a quote</blockquote><pre>${CODE.replace('<', '&lt;')}</pre>`,
    );
    run('bold', 'bold');
    run('under', 'underline');
    run('gone', 'strikethrough');
    run('large', 'fontSize', 24);
    run('red', 'color', { foreColor: '#ff0000', backColor: '#ffff00' });
    run('serif', 'fontName', 'Georgia');
    run('centred', 'justifyCenter');
    run('indented', 'indent');
    run('first', 'insertOrderedList');
    run('nested', 'insertOrderedList');
    run('nested', 'indent');
  },
  objects() {
    call('code', `<p>video</p><p>table</p><p><img src="${PICTURE}">beside it</p>`);
    run('video', 'insertNode', call('videoDialog.createVideoNode', VIDEO));
    run('table', 'insertTable', '2x1');
    call('editor.saveTarget', document.querySelector(`${root} img`));
    call('editor.resize', '0.5');
    call('editor.saveTarget', document.querySelector(`${root} img`));
    call('editor.floatMe', 'right');
  },
};

export function write(compose) {
  compose();
  return { code: call('code') };
}
