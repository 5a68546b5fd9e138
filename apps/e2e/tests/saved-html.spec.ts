import { readFileSync } from 'node:fs';
import { PIXEL, expect, test } from '../support/test';

const picture = (attributes) => `<p>a<img src="${PIXEL}" ${attributes}></p>`;
const table = (attributes) =>
  `<table ${attributes}><tbody><tr><td>a</td></tr></tbody></table><p style="clear: both;">b</p>`;

const FROM_FROALA = [
  ...['dib', 'dib fr-fil', 'dib fr-fir', 'dii fr-fil', 'dii fr-fir'].map((classes) =>
    picture(`class="fr-fic fr-${classes}" style="width: 20px;"`),
  ),
  ...['left-align', 'right-align', 'right-no-wrap'].map((side) =>
    table(`class="fr-table-${side}" style="width: 100px;"`),
  ),
].join('');

const FROM_TINYMCE = [
  picture('style="display: block; margin-left: auto; margin-right: auto;" width="20"'),
  picture('style="float: right;" width="20"'),
  table(
    'border="1" style="border-collapse: collapse; width: 50%; margin-left: auto; margin-right: auto;"',
  ),
].join('');

/** How each picture and table floats, and where it stands in its line. */
const placement = (root) =>
  [...root.querySelectorAll('img, table')].map((element) => {
    const [box, line] = [element, element.parentElement].map((each) =>
      each.getBoundingClientRect(),
    );
    const fifth = Math.floor((5 * (box.x + box.width / 2 - line.x)) / line.width);
    return [getComputedStyle(element).float, Math.round((box.width / line.width) * 10), fifth];
  });

test("saved pictures and tables stand where the engine's own styles put them", async ({
  quire,
  page,
  context,
}) => {
  const value = FROM_FROALA + FROM_TINYMCE;
  const original = await context.newPage();
  const styles = readFileSync(
    new URL(import.meta.resolve('froala-editor/css/froala_style.css')),
    'utf8',
  );
  await original.setContent(
    `<!doctype html><style>${styles}</style><div class="fr-view">${value}</div>`,
  );
  const expected = await original.locator('.fr-view').evaluate(placement);
  await original.close();

  const field = await quire.mount({ value });
  await quire.start({ host: 'view', value });
  expect(await field.text.evaluate(placement)).toEqual(expected);
  await expect
    .poll(() => page.locator('test-view quire-view').evaluate(placement))
    .toEqual(expected);
  await field.select(0);
  await page.keyboard.type('x');
  expect(await field.text.evaluate(placement)).toEqual(expected);
  expect((await field.value()).match(/class="[^"]*"/g)).toEqual(value.match(/class="[^"]*"/g));
});

test("both engines' page breaks open as page breaks", async ({ quire, page }) => {
  const froala =
    '<div class="fr-page-break fr-deletable" contenteditable="false" data-title="PageBreak">' +
    '<div class="fr-page-break-line"><span class="fr-page-break-label">Page Break</span></div></div>';
  const field = await quire.mount({
    value: `<p>a</p>${froala}<p>b</p>\n<p><!-- pagebreak --></p>\n<p>c</p>`,
  });
  await expect(field.text.locator('hr').first()).toHaveCSS('break-after', 'page');
  await field.select('end');
  await page.keyboard.type('d');
  const pageBreak = '<hr class="quire-page-break">';
  expect(await field.value()).toBe(`<p>a</p>${pageBreak}<p>b</p>${pageBreak}<p>cd</p>`);
  expect(await field.run(({ removed }) => removed)).toEqual([]);
});
