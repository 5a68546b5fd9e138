import { expect, test as withServer } from './live';
import { test as onSharedPage } from './shared-page';

export { expect };

/** `{added}`, `[deleted]`, and the bare names of the other attributes. */
export const sketch = (html) =>
  html
    .replace(/<ins data[^>]*>(.*?)<\/ins>/g, '{$1}')
    .replace(/<del data[^>]*>(.*?)<\/del>/g, '[$1]')
    .replace(/ data-(?:was|shape)="[^"]*"/g, '')
    .replace(/ data-(inserted|deleted|formatted)="[^"]*"/g, ' $1')
    .replace(/<\/?tbody>/g, '')
    .replaceAll('&nbsp;', ' ');

export const ins = (text, by = 'Ben') =>
  `<ins data-inserted="2026-01-02T10:00:00.000Z ${by} ${by}">${text}</ins>`;
export const del = (text, by = 'Ben') =>
  `<del data-deleted="2026-01-02T10:00:00.000Z ${by} ${by}">${text}</del>`;

export const comment = (person, text, start, end) =>
  person.run(
    ({ review }, [text, range]) => review.comments.create({ text }, range),
    [text, { start, end }],
  );
export const expectThreads = (person, threads) =>
  expect.poll(() => person.threads(), { intervals: [25] }).toEqual(threads);

function withReview(field) {
  return Object.assign(field, {
    cards: field.page.locator('quire-sidebar article'),
    expectSketch: (expected) =>
      expect.poll(async () => sketch(await field.value()), { intervals: [25] }).toBe(expected),
    resolved: () =>
      field.run(({ control: { value } }) => [
        app.tools.rejectAll(value),
        app.tools.acceptAll(value),
      ]),
    /** The text that is marked as having a thread. */
    marked: () =>
      field.run(({ editor }) =>
        [...editor.root.ownerDocument.defaultView.CSS.highlights].flatMap(([, ranges]) =>
          // Other people's selections lie under these.
          ranges.priority > 0 ? [...ranges].map(String) : [],
        ),
      ),
    threads: () =>
      field.run(({ review, editor }) =>
        review.comments
          .threads()
          .map(({ range, comments }) => [
            range ? String(editor.rangeAt(range)) : null,
            ...comments.map(({ text }) => text),
          ]),
      ),
  });
}

export const test = onSharedPage.extend({
  /** A field of Ada's that tracks changes, with no server. `more` is the source of more options. */
  track: async ({ quire }, use) => {
    await use(async (value, { more = '', providers = '' } = {}) => {
      const options = `() => ({
        host: 'review',
        value: ${JSON.stringify(value)},
        review: { user: { id: 'Ada', name: 'Ada' } },
        trackChanges: true,
        providers: [
          app.tools.provideAutosave(class {}),
          { provide: app.tools.MentionSourceToken, useValue: { search: (request) => window.search(request) } },
          ${providers}
        ],
        ${more}
      })`;
      return withReview(await quire.mount((0, eval)(options)));
    });
  },
});

export const serverTest = withServer.extend({
  /** A document on the real server, which people open live, or else with their own copy of its value. */
  reviewed: async ({ live }, use) => {
    await use(async (html) => {
      const document = await live(html);
      const roles = { Ada: 'owner', Ben: 'editor', Sue: 'suggester', Tom: 'commenter' };
      const open = async (
        name,
        { review = '', mount = '', providers = '', settings = '', isLive = true } = {},
      ) => {
        const alone = `collab: null, value: ${JSON.stringify(html)}, document: { id: '${document.id}', version: 1 },`;
        return withReview(
          await document.open(name, {
            settings,
            status: isLive ? 'live' : '',
            providers: `app.tools.providePermissions({
              table: app.tools.DOCUMENT_PERMISSIONS,
              access: () => ({ role: '${roles[name]}', state: 'draft' }),
            }), ${providers}`,
            mount: `host: 'review', ${isLive ? '' : alone}
              review: { user: { id: '${name}', name: '${name}' }, documentId: '${document.id}', ${review} }, ${mount}`,
          }),
        );
      };
      return { ...document, open };
    });
  },
});
