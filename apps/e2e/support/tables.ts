const rows = (source: string, name: string) =>
  source
    .split(' / ')
    .map((row) => `<tr>${row.replace(/(\S+) ?/g, `<${name}>$1</${name}>`)}</tr>`)
    .join('')
    .replaceAll('_', '<br>');

/** Rows are parted by ` / ` and cells by spaces, and `_` is an empty cell. */
export const table = (body: string, head?: string) =>
  `<table width="400">${head ? `<thead>${rows(head, 'th')}</thead>` : ''}` +
  `<tbody>${rows(body, 'td')}</tbody></table>`;

export const cell = (field, text: string) =>
  field.text.locator('td, th').filter({ hasText: new RegExp(`^${text}$`) });

/** Drags the mouse from one cell to another. */
export async function selectCells(field, from: string, to: string) {
  const { mouse } = field.page;
  await cell(field, from).hover();
  await mouse.down();
  const { x, y, width, height } = await cell(field, to).boundingBox();
  await mouse.move(x + width / 2, y + height / 2, { steps: 5 });
  await mouse.up();
}
