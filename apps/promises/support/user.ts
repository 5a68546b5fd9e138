import { expect } from '@playwright/test';
import { Person } from '../../e2e/support/live';
import { sketch } from '../../e2e/support/review';
import { testPageOf } from '../release.mjs';

/** Runs in the test page of either commit, and so keeps to the released API. */
async function mount({ name, role, id, kind, html, stored }) {
  await window.starting;
  const { provideFiles, providePermissions, provideQuireServer, DOCUMENT_PERMISSIONS } = app.tools;
  const encrypted = { encryption: () => ({ key: 'horse battery' }), initialContent: () => html };
  app.mount({
    host: 'review',
    review: { user: { id: name, name }, documentId: id },
    ...(stored
      ? { value: stored.html, document: { id, version: stored.version, user: name } }
      : { collab: { documentId: id, ...(kind === 'encrypted' && encrypted) } }),
    providers: [
      provideQuireServer({ url: '/api', token: () => window.getToken() }),
      providePermissions({ table: DOCUMENT_PERMISSIONS, access: () => ({ role, state: 'draft' }) }),
      provideFiles(),
    ],
  });
}

/** Someone whose browser keeps its storage, while the app at its address may change. */
export class User extends Person {
  /** What the pages gave to Angular's error handler. */
  reported = [];

  async open(build, { id, kind, html, stored }, { status = 'live' } = {}) {
    const { page, site, name, role } = this;
    await this.leave();
    site.deploy(testPageOf(build));
    await page.goto(`${site.url}/?engine=${this.engine}`);
    const isLive = kind !== 'autosaved';
    await page.evaluate(mount, { name, role, id, kind, html, stored: !isLive && (await stored()) });
    await this.ready();
    if (isLive) await this.expectStatus(status);
    return this;
  }

  async leave() {
    this.reported.push(...(await this.page.evaluate(() => window.app?.errors ?? [])));
    await this.page.goto('about:blank');
  }

  /** Types over the first place where the words stand, or after it. */
  async replace(words, text) {
    await this.selectText(words);
    await this.page.keyboard.type(text);
  }

  async typeAfter(words, text) {
    await this.selectText(words);
    await this.run(({ editor }) => {
      const { end } = editor.getSelection();
      editor.setSelection({ start: end, end });
    });
    await this.page.keyboard.type(text);
  }

  async comment(words, text) {
    await this.selectText(words);
    return this.run(
      ({ review, editor }, text) => review.comments.create({ text }, editor.getSelection()),
      text,
    );
  }

  reply(threadId, text) {
    return this.run(
      ({ review }, [threadId, text]) => review.comments.reply(threadId, { text }),
      [threadId, text],
    );
  }

  resolveThread(threadId) {
    return this.run(({ review }, threadId) => review.comments.resolve(threadId), threadId);
  }

  /** Accepts or rejects the change that inserts the text. */
  async decide(verdict, text) {
    await expect
      .poll(() => this.changes())
      .toContainEqual(expect.objectContaining({ inserted: text }));
    await this.run(
      ({ review: { changes } }, [verdict, text]) =>
        changes[verdict](changes.list().find(({ inserted }) => inserted === text)),
      [verdict, text],
    );
  }

  changes() {
    return this.run(({ review }) =>
      review.changes.list().map(({ author, kind, inserted, deleted, time }) => ({
        author: author.id,
        kind,
        inserted,
        deleted,
        time,
      })),
    );
  }

  /** Each as its text in the document, whether it is resolved, and its comments. */
  threads() {
    return this.run(({ review, editor }) =>
      review.comments
        .threads()
        .map(({ range, isResolved, comments }) => [
          range ? String(editor.rangeAt(range)) : null,
          isResolved ? 'resolved' : 'open',
          ...comments.map(({ author, text }) => `${author.id}: ${text}`),
        ]),
    );
  }

  versions() {
    return this.run(async ({ review: { versions } }) =>
      Promise.all(
        (await versions.list()).map(async ({ id, name, author, time }) => ({
          name,
          author: author.id,
          time,
          html: await versions.read(id),
        })),
      ),
    );
  }

  /** All that IndexedDB holds, as text. Reading waits for the writes that have begun. */
  readStorage() {
    return this.page.evaluate(async () => {
      const resultOf = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      let text = '';
      for (const { name } of await indexedDB.databases()) {
        const database = await resultOf(indexedDB.open(name));
        const read = (store) => resultOf(database.transaction(store).objectStore(store).getAll());
        text += JSON.stringify(await Promise.all([...database.objectStoreNames].map(read)));
        database.close();
      }
      return text;
    });
  }

  expectSketch(expected) {
    return expect.poll(async () => sketch(await this.value()), { intervals: [50] }).toBe(expected);
  }

  expectThreads(expected) {
    return expect.poll(() => this.threads(), { intervals: [50] }).toEqual(expected);
  }
}
