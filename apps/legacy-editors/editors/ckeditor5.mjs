import { CODE, LINK, PICTURE, VIDEO, load } from '../page.mjs';

await Promise.all(
  ['ckeditor5/dist/browser/ckeditor5.css', 'ckeditor5/dist/browser/ckeditor5.umd.js'].map(load),
);
const plugins =
  `Alignment BlockQuote Bold Code CodeBlock Essentials Font Heading Highlight HorizontalLine Image ImageCaption ImageResize
  ImageStyle Indent IndentBlock Italic Link List ListProperties MediaEmbed Mention PageBreak Paragraph Strikethrough Subscript Table
  TableCaption TableCellProperties TableColumnResize TableProperties TodoList Underline`
    .split(/\s+/)
    .map((name) => CKEDITOR[name]);
let editor;

/** Runs a command on the first text, or else the first picture, that has these words. */
function run(words, command, options) {
  const { model } = editor;
  const items = [...model.createRangeIn(model.document.getRoot()).getItems()];
  const item = items.find((each) => (each.data ?? each.getAttribute('alt'))?.includes(words));
  model.change((writer) => {
    if (!item.data) return writer.setSelection(item, 'on');
    const start = writer.createPositionAt(item.parent, item.startOffset + item.data.indexOf(words));
    writer.setSelection(writer.createRange(start, start.getShiftedBy(words.length)));
  });
  editor.execute(command, options);
}

const picture = (alt) => `<img src="${PICTURE}" alt="${alt}" width="200" height="100">`;

export const root = '.ck-editor__editable_inline';
export const documents = {
  text() {
    editor.setData(`<h2>Minutes</h2><p><b>bold</b> <i>italic</i> <u>under</u> <s>gone</s> H<sub>2</sub> <code>npm</code> <a href="${LINK}">a link</a></p>
      <p>tiny huge serif blue yellow pen</p><p></p><p>centred</p><p>indented</p><blockquote><p>a quote</p></blockquote><hr><p>ask someone now</p><p>last page</p>`);
    run('tiny', 'fontSize', { value: 'tiny' });
    run('huge', 'fontSize', { value: 'huge' });
    run('serif', 'fontFamily', { value: 'Georgia, serif' });
    run('blue', 'fontColor', { value: 'hsl(240, 75%, 60%)' });
    run('yellow', 'highlight', { value: 'yellowMarker' });
    run('pen', 'highlight', { value: 'redPen' });
    run('centred', 'alignment', { value: 'center' });
    run('indented', 'indent');
    run('someone', 'mention', { marker: '@', mention: '@Ann' });
    run('last ', 'pageBreak');
  },
  lists() {
    editor.setData(`<ol><li>one<ol><li>one a<ol><li>one a i</li></ol></li></ol></li><li>two<ul><li>a bullet</li></ul></li><li>heavy</li></ol><p>between</p>
      <ol start="4" style="list-style-type:upper-roman"><li>four</li></ol><p>between</p><p>done</p><p>open</p><p>under it</p><p>centred</p>`);
    run('heavy', 'bold');
    for (const words of ['done', 'open', 'under it', 'centred']) run(words, 'todoList');
    run('done', 'checkTodoList');
    run('under it', 'indentList');
    run('centred', 'alignment', { value: 'center' });
  },
  pictures() {
    const figure = (alt, caption = '') =>
      `<figure class="image">${picture(alt)}${caption}</figure>`;
    editor.setData(
      `${figure('plain')}${figure('half', '<figcaption>A caption</figcaption>')}${figure('end')}<p>before ${picture('inline')} after</p>${figure('side')}<p>beside it</p>`,
    );
    run('half', 'resizeImage', { width: '50%' });
    run('end', 'imageStyle', { value: 'alignBlockRight' });
    run('inline', 'resizeImage', { width: '80px' });
    run('side', 'imageStyle', { value: 'side' });
  },
  objects() {
    editor.setData(`<pre><code class="language-javascript">${CODE.replace('<', '&lt;')}</code></pre><p>video</p>
      <table><caption>Prices</caption><thead><tr><th>Item</th><th>Price</th></tr></thead><tr><td>Tea</td><td></td></tr></table><p>the end</p>`);
    run('Tea', 'tableCellBackgroundColor', { value: '#ffee99' });
    run('Tea', 'tableWidth', { value: '50%' });
    run('video', 'mediaEmbed', VIDEO);
  },
  previews: Object.assign(
    () => {
      editor.setData('<p>video</p><p>the end</p>');
      run('video', 'mediaEmbed', VIDEO);
    },
    { config: { mediaEmbed: { previewsInData: true } } },
  ),
};

export async function write(compose) {
  await editor?.destroy();
  const list = { properties: { styles: true, startIndex: true } };
  editor = await CKEDITOR.ClassicEditor.create(document.querySelector('#host'), {
    licenseKey: 'GPL',
    plugins,
    list,
    ...compose.config,
  });
  compose();
  return { getData: editor.getData() };
}
