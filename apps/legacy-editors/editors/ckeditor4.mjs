import { CODE, LINK, PICTURE, load } from '../page.mjs';

await load('ckeditor4/ckeditor.js');
let editor;

function select(words) {
  const walker = editor.document.$.createTreeWalker(editor.editable().$, NodeFilter.SHOW_TEXT);
  while (walker.nextNode() && !walker.currentNode.data.includes(words));
  const [node, start] = [
    new CKEDITOR.dom.text(walker.currentNode),
    walker.currentNode.data.indexOf(words),
  ];
  const range = editor.createRange();
  range.setStart(node, start);
  range.setEnd(node, start + words.length);
  range.select();
}

function run(words, command) {
  select(words);
  editor.execCommand(command);
}

/** Picks from the "Styles" menu. */
async function style(words, name) {
  const styles = await new Promise((resolve) => editor.getStylesSet(resolve));
  select(words);
  editor.applyStyle(new CKEDITOR.style(styles.find((each) => each.name === name)));
}

const setData = (html) => new Promise((callback) => editor.setData(html, { callback }));

export const frame = '.cke_wysiwyg_frame';
export const root = 'body';
export const documents = {
  async text() {
    await setData(`<h2>Minutes</h2><p><b>bold</b> <i>italic</i> <a href="${LINK}">a link</a> marked <span style="font-size:18px">large</span> <span style="color:#e74c3c">red</span> café</p>
      <p></p><p>centred</p><p>indented</p><p>שלום</p><blockquote><p>a quote</p></blockquote>
      <ol><li>one</li><li>nested</li></ol><ul><li>a bullet</li></ul><p>last page</p>`);
    await style('marked', 'Marker');
    run('centred', 'justifycenter');
    run('indented', 'indent');
    run('שלום', 'bidirtl');
    run('nested', 'indent');
    run('last ', 'pagebreak');
  },
  async objects() {
    await setData(`<pre><code class="language-javascript">${CODE.replace('<', '&lt;')}</code></pre>
      <figure class="image"><img src="${PICTURE}" width="120" height="60"><figcaption>A caption</figcaption></figure>
      <table align="center" border="1" cellpadding="1" cellspacing="1" style="width:400px"><caption>Prices</caption><tr><td>Tea</td><td></td></tr></table>
      <p><img src="${PICTURE}" width="100" height="50">beside it</p>`);
    for (const widget of Object.values(editor.widgets.instances))
      if (widget.name === 'image')
        widget.setData('align', widget.data.hasCaption ? 'center' : 'right');
  },
};

export async function write(compose) {
  editor?.destroy();
  const extraPlugins = 'bidi,codesnippet,colorbutton,font,image2,indentblock,justify,pagebreak';
  editor = CKEDITOR.replace('host', {
    versionCheck: false,
    height: 500,
    extraPlugins,
    removePlugins: 'scayt,exportpdf',
  });
  await new Promise((resolve) => editor.on('instanceReady', resolve));
  await compose();
  return { getData: editor.getData() };
}
