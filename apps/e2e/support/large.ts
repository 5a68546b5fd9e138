import { PIXEL } from './test';

/** Source for the page: a picture whose HTML has about this many million characters. */
export const picture = (alt, millions) =>
  `'<img src="${PIXEL}" alt="${alt}" width="40" height="40" data-bulk="' + 'x'.repeat(${millions * 1e6}) + '">'`;

export const insertPicture = (field, alt, millions) =>
  field.run(({ editor }, source) => editor.insertHtml((0, eval)(source)), picture(alt, millions));

/** Pastes picture files of 1.9 MB, of which nine fit in a value. */
export const pastePictures = (field, count) =>
  field.text.evaluate(
    (root, [pixel, count]) => {
      const bytes = new Uint8Array(1.9 * 1024 * 1024);
      bytes.set(Uint8Array.from(atob(pixel.split(',')[1]), (each) => each.charCodeAt(0)));
      const clipboardData = new DataTransfer();
      for (let at = 0; at < count; at++)
        clipboardData.items.add(new File([bytes], `${at}.png`, { type: 'image/png' }));
      const options = { clipboardData, bubbles: true, cancelable: true };
      root.dispatchEvent(new ClipboardEvent('paste', options));
    },
    [PIXEL, count],
  );

/** The value, with each picture as its `alt` in brackets. */
export const outlineOf = (field) =>
  field.run(({ control }) => control.value.replace(/<img [^>]*?alt="(\w*)"[^>]*>/g, '[$1]'));

export async function deletePicture(field, alt) {
  await field.text.locator(`img[alt="${alt}"]`).click();
  await field.page.keyboard.press('Backspace');
}
