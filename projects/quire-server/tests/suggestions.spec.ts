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

test('in a live document, whatever a suggester does arrives as a tracked change', async ({
  start,
  join,
}) => {
  const { id, ada, sue, stored } = await shareDocument(await start(), START);
  const [owner, suggester] = [await join(ada, id), await join(sue, id)];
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
  const [owner, suggester] = [await join(ada, id), await join(sue, id)];
  suggester.session.disconnect();
  suggester.edit((html) => html.replace('bd', 'bcd'));
  owner.edit(() => '<p>abd</p>');
  await saved(owner);
  suggester.session.connect();
  for (const client of [owner, suggester])
    await soon(() => sketch(client.html)).toBe('<p>ab<ins sue>c</ins>d</p>');
});

test('what cannot be tracked is neither stored nor relayed', async ({ start, join }) => {
  const { id, ada, sue, stored } = await shareDocument(await start());
  const owner = await join(ada, id);
  const edits = [
    (client) => client.edit(() => '<p><button>a</button></p>'),
    ({ session }) => session.replica.doc.getText('quire-text-2').insert(0, 'a'),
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
