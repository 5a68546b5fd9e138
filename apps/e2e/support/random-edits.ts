import { PIXEL } from './test';

export const START =
  `<p>aa <strong>b</strong><img src="${PIXEL}"></p><ul><li>a</li><li>b<ul><li>a</li></ul></li></ul>` +
  '<table><tbody><tr><td>a</td><td>b</td></tr><tr><td><br></td><td>a</td></tr></tbody></table><p>b</p>';

function changeTable({ editor }, [index, froala, tinymce]) {
  const cells = editor.root.querySelectorAll('td:not([data-deleted], [data-deleted] *)');
  const [cell, { native }] = [cells[index % cells.length], editor.wrapper];
  if (!cell) return;
  const range = document.createRange();
  range.setStart(cell, 0);
  editor.setSelection(range);
  if (native.execCommand) return void native.execCommand(`mceTable${tinymce}`);
  native.table.selectCells(cell, cell);
  native.commands.exec(`table${froala[0]}`, [froala[1]]);
}

const press = (key) => (field) => field.page.keyboard.press(key);
const format = (name, value?) => (field) => field.format(name, value);
const table =
  (...commands) =>
  (field, { at }) =>
    field.run(changeTable, [at, ...commands]);
export const EDITS = {
  type: ({ page }, { marker }) => page.keyboard.type(`${marker} `),
  typeOn: ({ page }, { marker }) => page.keyboard.type(marker),
  paste: (field, { marker }) =>
    field.paste({ html: `<p><em>${marker}</em></p><ol><li>a</li></ol>` }),
  picture: (field) =>
    field.run(({ editor }, src) => editor.insertHtml(`<img src="${src}">`), PIXEL),
  compose: async ({ page }, { marker }) => {
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Process',
      windowsVirtualKeyCode: 229,
    });
    await devTools.send('Input.imeSetComposition', {
      text: 'k',
      selectionStart: 1,
      selectionEnd: 1,
    });
    await devTools.send('Input.insertText', { text: marker });
  },
  undo: press('ControlOrMeta+z'),
  enter: press('Enter'),
  lineBreak: press('Shift+Enter'),
  backspace: press('Backspace'),
  delete: press('Delete'),
  bold: format('bold'),
  heading: format('block', 'h2'),
  list: format('bulletList'),
  indent: format('indent'),
  outdent: format('outdent'),
  addRow: table(['Rows', 'below'], 'InsertRowAfter'),
  addColumn: table(['Columns', 'before'], 'InsertColBefore'),
  deleteRow: table(['Rows', 'delete'], 'DeleteRow'),
  deleteColumn: table(['Columns', 'delete'], 'DeleteCol'),
};
