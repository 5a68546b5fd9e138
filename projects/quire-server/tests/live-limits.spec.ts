import { expect, shareDocument } from './support/live';
import { test } from './support/watch';

test.slow();

// Millions of characters take longer than a key.
const soon = (read) => expect.poll(read, { intervals: [50], timeout: 60_000 });
const saved = (client) => soon(() => client.session.isSaved).toBe(true);

const picture = (letter, millions) => `<img src="data:,${letter.repeat(millions * 1e6)}">`;
const nested = (levels, inner) =>
  `${'<blockquote>'.repeat(levels)}${inner}${'</blockquote>'.repeat(levels)}`;
const without = (letter) => (html) =>
  html.replace(new RegExp(`<img src="data:,${letter}[^>]*>`), '');
const outline = (html) => html.replace(/<img src="data:,(.)[^>]*>/g, '[$1]');
const tooLarge = (client) =>
  soon(() => client.session.failure?.message).toContain('make the document too large');

test('of two edits that fit only apart, the second is refused on any server until it is trimmed', async ({
  start,
  beside,
  join,
}) => {
  const server = await start();
  const { id, ada, ben, stored } = await shareDocument(server);
  const first = await join(ada, id);
  const second = await join({ ...ben, url: await beside(server) }, id);
  second.type('b');
  await soon(() => first.html).toBe('<p>ab</p>');
  second.session.disconnect();
  second.type(`${picture('y', 13)}words`);
  first.edit((html) => html.replace('<p>', `<p>${picture('x', 13)}`));
  await saved(first);
  second.session.connect();
  await tooLarge(second);
  expect(outline((await stored()).html)).toBe('<p>[x]ab</p>');
  expect(outline(second.html)).toBe('<p>[x]ab[y]words</p>');

  second.edit(without('y'));
  second.session.connect();
  await saved(second);
  expect(outline((await stored()).html)).toBe('<p>[x]abwords</p>');
});

test.describe('on one database, as these move much data', () => {
  test.skip(({ backend }) => backend !== 'sqlite');

  test('the last character that fits is taken, counted as it is written, and no more', async ({
    start,
    join,
  }) => {
    const { id, ada, sue, stored } = await shareDocument(await start());
    const owner = await join(ada, id);
    const suggester = await join(sue, id);
    owner.edit((html) => `<p><img src="data:,${'x'.repeat(25e6 - 39)}"></p>${html}`);
    owner.type('&amp;b');
    await saved(owner);
    expect((await stored()).html).toHaveLength(25e6);
    await soon(() => suggester.html.length).toBe(25e6);
    for (const client of [suggester, owner]) {
      client.type('c');
      await tooLarge(client);
    }
    expect((await stored()).html).toHaveLength(25e6);
  });

  test('a short update that makes much HTML is refused', async ({ start, join }) => {
    const { id, ada, stored } = await shareDocument(await start(), '<p>a</p>'.repeat(300));
    const owner = await join(ada, id);
    owner.type('b');
    await saved(owner);
    owner.text.format(0, owner.text.length, { '<a>': `<a href="/${'x'.repeat(100_000)}">` });
    await tooLarge(owner);
    expect((await stored()).html).not.toContain('<a');
  });

  test('nesting is held to its limit, also where two edits add up', async ({ start, join }) => {
    const { id, ada, ben, stored } = await shareDocument(await start());
    const first = await join(ada, id);
    const second = await join(ben, id);
    second.session.disconnect();
    second.edit(() => '<p><a href="/a"><strong>a</strong></a></p>');
    first.edit((html) => nested(199, html));
    await saved(first);
    second.session.connect();
    await tooLarge(second);
    expect((await stored()).html).toBe(nested(199, '<p>a</p>'));
    first.edit((html) => nested(1, html));
    await tooLarge(first);
  });

  test('a document that is stored past the limit can be trimmed in steps, and cannot grow', async ({
    start,
    join,
    query,
  }) => {
    const { id, ada, ben, stored } = await shareDocument(await start());
    const html = `<p>${picture('x', 13)}</p><p>${picture('y', 13)}</p><p>${picture('z', 1)}a</p>`;
    await query(`update documents set html = '${html}'`);
    await ada.must(`POST /documents/${id}/live`, { format: 1 });
    const owner = await join(ada, id);
    const editor = await join(ben, id);
    editor.type('b');
    await tooLarge(editor);
    owner.edit((all) => all.replace(picture('z', 1), 'gone '));
    await saved(owner);
    owner.edit((all) => all.replace(`<p>${picture('y', 13)}</p>`, ''));
    await saved(owner);
    editor.session.connect();
    await saved(editor);
    expect(outline((await stored()).html)).toBe('<p>[x]</p><p>gone ab</p>');
  });
});

test('an encrypted document whose storage is full makes room, and can be trimmed', async ({
  start,
  join,
}) => {
  const { id, ada, ben } = await shareDocument(
    await start({ limits: { liveDocumentBytes: 25_000 } }),
    '',
  );
  const options = { initialHtml: '<p>a</p>', encryption: () => ({ key: new Uint8Array(32) }) };
  const owner = await join(ada, id, options);
  owner.type('x'.repeat(20_000));
  await saved(owner);
  // The sealed log still has what is deleted.
  owner.edit(() => '<p>a</p>');
  owner.type('y'.repeat(15_000));
  await saved(owner);

  owner.type('z'.repeat(25_000));
  await tooLarge(owner);
  owner.edit(() => '<p>ab</p>');
  owner.session.connect();
  await saved(owner);
  expect((await join(ben, id, options)).html).toBe('<p>ab</p>');
});

test('a suggestion can be rejected in a document whose storage is full', async ({
  start,
  join,
}) => {
  const { id, ada, stored } = await shareDocument(
    await start({ limits: { liveDocumentBytes: 25_000 } }),
    `<p>a<ins data-inserted="T sue sue">${'x'.repeat(26_000)}</ins></p>`,
  );
  const owner = await join(ada, id);
  owner.edit(() => '<p>a</p>');
  await saved(owner);
  expect((await stored()).html).toBe('<p>a</p>');
});
