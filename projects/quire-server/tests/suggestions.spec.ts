import { expect, saved, shareDocument, soon, test } from './support/live';

const ins = (text, by = 'sue') => `<ins data-inserted="T ${by} ${by}">${text}</ins>`;
const del = (text, by = 'sue') => `<del data-deleted="T ${by} ${by}">${text}</del>`;
const sketch = (html) => html.replace(/<(ins|del) [^ ]* (\w+) [^>]*>/g, '<$1 $2>');
const START = `<p>one ${ins('two', 'ben')}</p><p>three</p>`;

test('a save by a suggester is taken only if all of it is their own tracked change', async ({
  start,
}) => {
  const { id, sue, stored } = await shareDocument(await start(), `${START}\n`);
  const save = (html, version = 1) => sue(`PUT /documents/${id}/content`, { html, version });
  const refused = {
    untracked: START.replace('three', 'three!'),
    'in the name of another': START.replace('three', `three${ins('!', 'ada')}`),
    accepted: '<p>one two</p><p>three</p>',
    rejected: '<p>one </p><p>three</p>',
    'old text as their own': START.replace('three', ins('three')),
    'an old line end as their own': START.replace('<p>', '<p data-inserted="T sue sue">'),
    'the rest in a comment': START.replace('one', `${ins('<!--')}one`),
    'the rest in what no editor shows': START.replace(
      'three',
      '<button><span data-formatted="T sue sue" data-was="">three</span></button>',
    ),
  };
  for (const [name, html] of Object.entries(refused))
    expect((await save(html)).body.code, name).toBe('untracked');
  expect((await stored()).version).toBe(1);

  const suggested = START.replace('three', del('three') + ins('four'));
  expect((await save(suggested)).status).toBe(200);
  expect((await save(START, 2)).status).toBe(200);
});

test("a suggester's save may lack what editors do not show, and nothing that they do", async ({
  start,
}) => {
  const frame = (host, more = '') => `<iframe src="https://${host}/a"${more}></iframe>`;
  const SANDBOX = ' sandbox="allow-scripts allow-same-origin allow-presentation"';
  const html = `<style>p {}</style><p onclick="a()">a${frame('www.youtube.com')}${frame('maps.example.org')}</p><p>b</p>`;
  const shown = `<p>a${frame('www.youtube.com', SANDBOX)}</p><p>b${ins('c')}</p>`;
  const statusesOn = async (server, ...saves) => {
    const statuses = [];
    for (const each of saves) {
      const { id, sue } = await shareDocument(server, html);
      const answer = await sue(`PUT /documents/${id}/content`, { html: each, version: 1 });
      statuses.push(answer.status);
    }
    return statuses;
  };
  const withoutVideo = `<p>a</p><p>b${ins('c')}</p>`;
  const withNewFrame = shown.replace('<p>b', `$&${frame('maps.example.org', SANDBOX)}`);
  const withHandler = shown.replace('<p>b', '<p onclick="b()">b');
  expect(await statusesOn(await start(), shown, withoutVideo, withNewFrame, withHandler)).toEqual([
    200, 403, 403, 403,
  ]);
});

test('in a live document, whatever a suggester does arrives as a tracked change', async ({
  start,
  join,
}) => {
  const { id, ada, sue, stored } = await shareDocument(await start(), START);
  const owner = await join(ada, id);
  const suggester = await join(sue, id);
  expect([suggester.session.mayEdit, suggester.session.onlySuggests]).toEqual([true, true]);
  const seen = [];
  owner.onReceived = () => seen.push(owner.html);
  const expectAfter = async (change, expected) => {
    suggester.edit(change);
    await saved(suggester);
    for (const client of [owner, suggester]) await soon(() => sketch(client.html)).toBe(expected);
    expect(sketch((await stored()).html)).toBe(expected);
  };

  await expectAfter(
    (html) => html.replace('three', `three${ins('!')}`),
    '<p>one <ins ben>two</ins></p><p>three<ins sue>!</ins></p>',
  );
  const expected = '<p><del sue>one</del> <ins ben>two</ins></p><p>three<ins sue>!</ins></p>';
  await expectAfter((html) => html.replace('one ', '&nbsp;'), expected);
  await expectAfter((html) => html.replace(ins('two', 'ben'), 'two'), expected);
  expect(seen.filter((html) => !html.includes('one') || !html.includes(ins('two', 'ben')))).toEqual(
    [],
  );
});

test('typing that crosses an acceptance stays a suggestion, and is not lost', async ({
  start,
  join,
}) => {
  const { id, ada, sue } = await shareDocument(await start(), `<p>a${ins('bd')}</p>`);
  const owner = await join(ada, id);
  const suggester = await join(sue, id);
  suggester.session.disconnect();
  suggester.edit((html) => html.replace('bd', 'bcd'));
  owner.edit(() => '<p>abd</p>');
  await saved(owner);
  suggester.session.connect();
  for (const client of [owner, suggester])
    await soon(() => sketch(client.html)).toBe('<p>ab<ins sue>c</ins>d</p>');
});

test('a client that keeps no ledger can resolve what it has seen, and its suggestions are protected', async ({
  start,
  join,
  bare,
}) => {
  const { id, ada, ben, sue, stored } = await shareDocument(await start(), '<p>a</p>');
  const owner = await join(ada, id);
  const suggester = await join(sue, id);
  const expectText = async (expected) => {
    await soon(() => sketch(owner.html)).toBe(expected);
    expect(sketch((await stored()).html)).toBe(expected);
  };
  const editor = bare(ben, id);
  suggester.type(ins('b'));
  await soon(() => editor.text.toString()).toBe('ab');
  editor.text.format(1, 1, { '<ins>': null });
  await expectText('<p>ab</p>');

  const { text } = bare(sue, id);
  await soon(() => text.toString()).toBe('ab');
  text.insert(2, 'c', { '<ins>': ins('').replace('</ins>', '') });
  await expectText('<p>ab<ins sue>c</ins></p>');
  owner.session.disconnect();
  text.insert(3, 'd');
  await soon(() => editor.text.toString()).toBe('abcd');
  owner.edit(() => '<p>abc</p>');
  owner.session.connect();
  await saved(owner);
  await expectText('<p>abc<ins sue>d</ins></p>');
});

test('what cannot be tracked is neither stored nor relayed', async ({ start, join }) => {
  const { id, ada, sue, stored } = await shareDocument(await start());
  const owner = await join(ada, id);
  const edits = [
    (client) => client.edit(() => '<p><button>a</button></p>'),
    ({ session }) => session.replica.doc.getText('quire-text-2').insert(0, 'a'),
    // It would strike out what someone is yet to type.
    ({ text }) =>
      text.setAttribute('quire-ledger-1 a', [
        1,
        '<del>',
        '<del data-deleted="T sue sue">',
        [[7, 0, 99]],
      ]),
  ];
  for (const edit of edits) {
    const suggester = await join(sue, id);
    edit(suggester);
    await soon(() => suggester.status).toBe('content');
  }
  (await join(sue, id)).type(ins('b'));
  await soon(() => sketch(owner.html)).toBe('<p>a<ins sue>b</ins></p>');
  expect([owner.session.replica.text.isOutdated, (await stored()).html]).toEqual([
    false,
    owner.html,
  ]);
});

test('a suggester cannot start a document, nor write to an approved one', async ({
  start,
  join,
}) => {
  const { id, ada, sue } = await shareDocument(await start(), '');
  const suggester = await join(sue, id, { status: 'waiting', initialHtml: '<p>b</p>' });
  await join(ada, id, { initialHtml: '<p>a</p>' });
  await soon(() => suggester.html).toBe('<p>a</p>');
  await ada.must(`PUT /documents/${id}/state`, { state: 'approved' });
  await soon(() => suggester.session.mayEdit).toBe(false);
});
