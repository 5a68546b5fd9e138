import { readFileSync, writeFileSync } from 'node:fs';
import { pick } from '../files';
import { test as base } from '../shared-page';
import { serveRoutes } from './stand-in';

export { expect } from '../shared-page';

const MANUAL = readFileSync(new URL('../../../../docs/cloud.md', import.meta.url), 'utf8');

/** One of the pages that the manual tells people to serve. */
export const pageFromManual = (name) =>
  new RegExp('```html\n(<!-- ' + name + '[^]*?)```').exec(MANUAL)[1];

export const test = base.extend({
  standIn: async ({ page }, use) => {
    const servers = [];
    const body = pageFromManual('cloud-sign-in.html');
    await page
      .context()
      .route('**/cloud-sign-in.html*', (route) =>
        route.fulfill({ body, contentType: 'text/html' }),
      );
    await use(async (routes, options?) => {
      servers.push(await serveRoutes(routes, options));
      return servers.at(-1);
    });
    servers.forEach((server) => server.close());
  },

  /** A field with the cloud menu. `providers` is source that runs in the page. */
  cloud: async ({ quire, page }, use, info) => {
    await use(async (providers, value = '<p>a</p>') => {
      const options = `() => ({
        value: ${JSON.stringify(value)},
        providers: (({ provideCloud, ...tools }) => [provideCloud(), ${providers}])(app.tools),
      })`;
      const field = await quire.mount((0, eval)(options));
      const dialog = page.getByRole('dialog');
      const press = (name) => dialog.getByRole('button', { name, exact: true }).click();
      const tile = (name) => dialog.getByRole('option', { name, exact: true });
      await field.select('end');
      return Object.assign(field, {
        dialog,
        press,
        tile,
        tiles: dialog.getByRole('option').locator('bdi'),
        alert: dialog.getByRole('alert'),
        open: (name) => field.choose('Cloud', name),
        // From disk, as Playwright takes seconds to hand a large buffer to the page.
        upload: (name, content) => {
          const path = info.outputPath(name);
          writeFileSync(path, content);
          return pick(dialog.getByRole('button', { name: 'Upload' }), path);
        },
      });
    });
  },
});
