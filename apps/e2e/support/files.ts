import { createRequire } from 'node:module';

export const sharp = createRequire(new URL('../../../projects/quire-server/', import.meta.url))(
  'sharp',
);

export const plain = (red = 0, width = 40, height = 20, alpha = 1) =>
  sharp({ create: { width, height, channels: 4, background: { r: red, g: 90, b: 160, alpha } } });

/** Files in the shape that Playwright's file chooser takes. */
export const fileOf = (name, content, mimeType = '') => ({
  name,
  mimeType,
  buffer: Buffer.from(content),
});
export const png = async (name = 'a.png', red = 0) =>
  fileOf(name, await plain(red).png().toBuffer(), 'image/png');
export const pdf = (name = 'a.pdf', size = 100) =>
  fileOf(name, '%PDF-1.7\n'.padEnd(size, name), 'application/pdf');

export async function pick(button, ...files) {
  const choosing = button.page().waitForEvent('filechooser');
  // The tooltip of a button that the pointer rests on may cover this one.
  await button.page().mouse.move(0, 0);
  // A chooser that opens before the browser has been told to report it is cancelled.
  await button.page().evaluate(() => undefined);
  await button.click();
  await (await choosing).setFiles(files);
}

export const attach = (field, ...files) => pick(field.button('Attach files'), ...files);

/** Through the system clipboard, with the real key. */
export async function pastePicture({ page }, { buffer }) {
  await page.evaluate(
    (bytes) =>
      navigator.clipboard.write([
        new ClipboardItem({
          'image/png': new Blob([new Uint8Array(bytes)], { type: 'image/png' }),
        }),
      ]),
    [...buffer],
  );
  await page.keyboard.press('ControlOrMeta+v');
}

/** Drags files in from the desktop, and lets go at the start of the element. */
export async function drop(element, paths) {
  const { x, y, height } = await element.boundingBox();
  const session = await element.page().context().newCDPSession(element.page());
  const data = { items: [], files: paths, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: x + 1, y: y + height / 2, data });
  }
}

/** A ready field whose transport waits in `calls` for the test to answer. */
export function mountUploader(quire, value = '<p>ab</p>', options = {}, inputs = {}) {
  return quire.mount(
    (0, eval)(`() => {
      window.calls = [];
      const transport = (request) =>
        new Promise((resolve, reject) => {
          calls.push({ ...request, resolve, reject });
          request.signal.onabort = reject;
        });
      const { authoring, ...inputs } = ${JSON.stringify({ value, ...inputs })};
      const files = app.tools.provideFiles({ transport, ...${JSON.stringify(options)} });
      return { ...inputs, providers: [files, authoring ? app.tools.provideAuthoring(authoring) : []] };
    }`),
  );
}

export async function answer(page, index, address) {
  await page.waitForFunction((index) => calls[index], index);
  await page.evaluate(([index, address]) => calls[index].resolve(address), [index, address]);
}

export const sentBytes = async (page, index) => {
  await page.waitForFunction((index) => calls[index], index);
  return Buffer.from(
    await page.evaluate(
      async (index) => [...new Uint8Array(await calls[index].file.arrayBuffer())],
      index,
    ),
  );
};
