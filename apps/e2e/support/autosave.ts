import { serveDocuments } from './document-server';
import { FieldDriver } from './field';
import { expect, test as base } from './test';

export { expect };

export const NEVER = { delay: 600_000 };

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  server: async ({}, use) => {
    const server = await serveDocuments();
    await use(server);
    server.close();
  },
  /** Opens document `a`, as the server has it now or as it was `loaded`, in the test's page or in a new tab. */
  open: async ({ server, page, context, quire, engine }, use) => {
    await quire.open();
    await use(
      async ({
        inNewTab = false,
        user,
        options = { delay: 100 },
        loaded = server.documents.a,
        inputs,
      } = {}) => {
        const tab = inNewTab ? await context.newPage() : page;
        if (inNewTab) await tab.goto(page.url());
        await tab.evaluate(
          async ({ url, html, version, user, options, inputs }) => {
            await window.starting;
            class Store {
              save({ id, html, version, isLeaving, signal }) {
                const body = JSON.stringify({ id, html, version });
                return fetch(url, { method: 'POST', body, keepalive: isLeaving, signal }).then(
                  (answer) => answer.json(),
                );
              }
            }
            const providers = app.tools.provideAutosave(Store, options);
            app.mount({
              host: 'autosave',
              value: html,
              document: { id: 'a', version, user },
              providers,
              ...inputs,
            });
          },
          { url: server.url, ...loaded, user, options, inputs },
        );
        return new FieldDriver(tab, engine).ready();
      },
    );
  },
});

export const bar = (field) => field.host.getByRole('group', { name: 'Autosave' });

export async function type(field, text) {
  await field.select('end');
  await field.page.keyboard.type(text);
}

export const drafts = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('quire-drafts').onsuccess = ({ target: { result } }) => {
          result.transaction('drafts').objectStore('drafts').getAll().onsuccess = ({ target }) =>
            resolve(target.result);
          result.close();
        };
      }),
  );
