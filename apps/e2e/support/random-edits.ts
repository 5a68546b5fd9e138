import { PIXEL } from './test';

export const START =
  `<p>aa <strong>b</strong><img src="${PIXEL}"></p><ul><li>a</li><li>b<ul><li>a</li></ul></li></ul>` +
  '<table><tbody><tr><td>a</td><td>b</td></tr><tr><td><br></td><td>a</td></tr></tbody></table><p>b</p>';

function changeTable({ editor }, [index, command]) {
  const cells = editor.root.querySelectorAll('td:not([data-deleted], [data-deleted] *)');
  const cell = cells[index % cells.length];
  if (!cell) return;
  const range = document.createRange();
  range.setStart(cell, 0);
  editor.setSelection(range);
  editor.execute(`table.${command}`);
}

const press = (key) => (field) => field.page.keyboard.press(key);
const format = (name, value?) => (field) => field.format(name, value);
const table =
  (command) =>
  (field, { at }) =>
    field.run(changeTable, [at, command]);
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
  addRow: table('addRowBelow'),
  addColumn: table('addColumnBefore'),
  deleteRow: table('deleteRow'),
  deleteColumn: table('deleteColumn'),
};
