// The manual's recipes, as it has them.
import { expect as baseExpect } from '@playwright/test';

const expect = baseExpect.configure({ timeout: 30_000 });

async function rewrite(page, text, value) {
  await text.getByText('one two').click({ clickCount: 3, position: { x: 5, y: 5 } });
  await page.getByRole('button', { name: 'Rewrite' }).click();
  await expect(value).toContainText('<p>ONE');
  await text.getByText('You').click();
  await page.keyboard.type('.');
  await expect(value).toHaveText('<p>ONE TWO THREE FOUR FIVE SIX</p><p>You recieve.</p>');
  for (let steps = 0; steps < 2; steps++) await page.keyboard.press('ControlOrMeta+z');
  await expect(value).toHaveText('<p>one two three four five six</p><p>You recieve</p>');
}

async function correctSpelling(page, value) {
  const underlined = await page.waitForFunction(() => {
    const ranges = [...CSS.highlights.values()].flatMap((each) => [...each]);
    if (ranges.length !== 1) return undefined;
    const [{ startContainer, startOffset, endContainer, endOffset }] = ranges;
    const range = new Range();
    range.setStart(startContainer, startOffset);
    range.setEnd(endContainer, endOffset);
    return String(range) === 'recieve' && range.getBoundingClientRect().toJSON();
  });
  const { x, y, width, height } = await underlined.jsonValue();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(value).toContainText('<p>You receive</p>');
}

async function addProduct(page, text, value) {
  await page.keyboard.press('ControlOrMeta+End');
  await page.getByRole('button', { name: 'Add product' }).click();
  await text.getByLabel('Quantity').fill('12');
  await expect(value).toContainText('data-widget="product">12 × Kettle</div>');
  await expect(page.locator('app-recipes > quire-view').getByLabel('Quantity')).toHaveValue('12');
  await expect(text.locator('app-product-card')).toHaveCSS('display', 'flex');
}

async function useMaterialToolbar(page) {
  const editor = page.locator('app-material-editor');
  const note = editor.locator('quire-frame').getByRole('textbox', { name: 'Note' });
  await note.click();
  await editor.getByRole('button', { name: 'Bold' }).click();
  await page.keyboard.type('a');
  await expect(editor.getByRole('button', { name: 'Bold' })).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  await editor.getByRole('button', { name: 'Paragraph style' }).click();
  await page.getByRole('menuitemradio', { name: 'Heading 1' }).click();
  await expect(note.locator('h1 strong')).toHaveText('a');
  await expect(editor.locator('quire-editor')).toHaveClass(/ng-untouched/);
}

export async function useRecipes(page, open) {
  await open();
  const text = page.locator('quire-frame').getByRole('textbox', { name: 'Offer' });
  const value = page.locator('app-recipes > output');
  await rewrite(page, text, value);
  await correctSpelling(page, value);
  await addProduct(page, text, value);
  await useMaterialToolbar(page);
}
