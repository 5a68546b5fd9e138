import { answer, mountUploader } from '../support/files';
import { inputMethod } from '../support/keyboards';
import { expect, serverTest, sketch, test } from '../support/review';
import { PIXEL } from '../support/test';

test('rectAt gives the caret on empty rows, beside objects, at a wrap and from right to left', async ({
  quire,
}) => {
  const picture = `<img src="${PIXEL}" width="20" height="20">`;
  const field = await quire.mount({
    value:
      `<p>ab</p><p><br></p><p>${picture}</p><p dir="rtl"><br></p><p dir="rtl">${picture}</p>` +
      `<pre>c\n\nd</pre><p>${'word '.repeat(60)}.</p>`,
  });
  const boxes = [];
  for (const block of await field.text.locator('> *').all()) boxes.push(await block.boundingBox());
  const { text, carets, letters } = await field.run(({ editor }) => {
    const text = editor.getText();
    const rects = (length) =>
      [...text].map((_, start) => editor.rectAt({ start, end: start + length }).toJSON());
    return { text, carets: rects(0), letters: rects(1) };
  });
  expect(text.slice(0, 18)).toBe('ab\n\n\ufffc\n\n\ufffc\nc\n\nd\nword');
  // A position, its block, and how far it is from that block's left or right edge.
  for (const [position, block, x] of [
    [0, 0, 0],
    [3, 1, 0],
    [4, 2, 0],
    [5, 2, 20],
    [6, 3, -0],
    [7, 4, -0],
    [8, 4, -20],
  ]) {
    const [caret, box] = [carets[position], boxes[block]];
    expect(caret.x, `at ${position}`).toBeCloseTo(box.x + x + (block > 2 ? box.width : 0), -0.5);
    expect(caret.y).toBeGreaterThanOrEqual(box.y - 1);
    expect(caret.bottom).toBeLessThanOrEqual(box.y + box.height + 1);
  }
  expect(carets[11].y).toBeCloseTo((carets[9].y + carets[12].y) / 2, -0.5);
  expect([...carets, ...letters].filter(({ height }) => height < 10)).toEqual([]);
  const wrap = letters.findIndex(({ y }, at) => at > 14 && y > letters[14].y + 5);
  expect([text[wrap], carets[wrap].x, carets[wrap].y]).toEqual([
    'w',
    letters[14].x,
    letters[wrap].y,
  ]);
});

/** Returns a function that replaces the range's text again and again, as one undo step. */
async function stream(field, start, end) {
  await field.run(
    (field, range) => {
      field.stream = { followed: field.editor.follow(range), group: {} };
    },
    { start, end },
  );
  return (html) =>
    field.run(
      ({ editor, stream: { followed, group } }, html) =>
        editor.replace(followed.range(), html, { group }),
      html,
    );
}
const streamed = (field) =>
  field.run(({ editor, stream }) => editor.getText(stream.followed.range()));

async function expectUndos(field, ...values) {
  for (const value of values) {
    await field.page.keyboard.press('ControlOrMeta+z');
    expect(sketch(await field.value())).toBe(value);
  }
}

/** Typing that rests starts a step, and a busy machine makes any typing rest. */
const stopClock = (field) =>
  field.run(() => {
    const { now } = Date;
    const time = now();
    Date.now = () => time;
    window.startClock = () => (Date.now = now);
  });
test.afterEach(({ page }) => page.evaluate(() => window.startClock?.()));

test('replace leaves the focus, the caret and the typing alone, and a group is one step', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ value: '<p>One <em>old</em> two.</p>' });
  const write = await stream(field, 4, 7);
  await field.select(11);
  await stopClock(field);
  for (const html of ['a', 'a <b>b</b>', '<p>a b</p><p>c</p>']) {
    await write(html);
    await page.keyboard.type('x');
  }
  expect([await field.value(), await streamed(field)]).toEqual([
    '<p>One a b</p><p>c twoxxx.</p>',
    'a b\nc',
  ]);
  await expectUndos(field, '<p>One a b</p><p>c two.</p>', '<p>One <em>old</em> two.</p>');
  expect(await streamed(field)).toBe('old');

  const all = await field.run(({ editor }) => {
    const find = document.getElementById(app.field.id).appendChild(document.createElement('input'));
    find.focus();
    const found = [0, 8].map((start) => editor.follow({ start, end: start + 3 }));
    editor.transact(() =>
      found.forEach(({ range }) => editor.replace(range(), '1<script>2</script>')),
    );
    return found.map(({ range }) => range());
  });
  await page.keyboard.type('q');
  await expect(page.locator('input:focus')).toHaveValue('q');
  expect(all).toEqual([
    { start: 0, end: 1 },
    { start: 6, end: 7 },
  ]);
  await field.expectOneStep('<p>One <em>old</em> two.</p>', '<p>1 <em>old</em> 1.</p>');
  await field.run(({ control }) => control.setValue('<p>One old two.</p>'));
  expect(await field.run(({ stream }) => stream.followed.range())).toBeUndefined();
});

test('replace keeps to one line and to the content rules', async ({ quire }) => {
  const field = await quire.mount(() => ({
    value: '<p>a b</p>',
    singleLine: true,
    providers: app.tools.provideContentRules({ validElements: 'p,strong/b' }),
  }));
  const write = await stream(field, 0, 1);
  expect(await write('<h1><b>x</b></h1><p><i>y</i></p>')).toEqual({ start: 0, end: 3 });
  expect(await field.value()).toBe('<p><strong>x</strong> y b</p>');
});

for (const isTracked of [false, true])
  test(`replace waits for an input method${isTracked ? ', and is tracked' : ''}`, async ({
    quire,
    track,
    page,
  }) => {
    const value = '<p>Say old now</p>';
    const field = await (isTracked ? track(value) : quire.mount({ value }));
    const write = await stream(field, 4, 7);
    const keyboard = await inputMethod(page);
    await field.select(3);
    await write('new');
    await keyboard.update('n');
    await write('new te');
    await keyboard.update('に');
    await write('new text');
    await keyboard.commit('二');
    await expect
      .poll(async () => sketch(await field.value()))
      .toBe(isTracked ? '<p>Say{二} [old]{new text} now</p>' : '<p>Say二 new text now</p>');
    await expectUndos(
      field,
      isTracked ? '<p>Say [old]{new text} now</p>' : '<p>Say new text now</p>',
      value,
    );
  });

test('replace ends the composition whose text it takes, and tracks one over several blocks', async ({
  track,
  page,
}) => {
  const value = '<p>a b</p><ul><li>c d</li></ul>';
  const field = await track(value);
  const write = await stream(field, 2, 5);
  for (const html of ['x', '<p>x</p><p>y</p>', 'x <b>y</b>']) await write(html);
  expect(await field.resolved()).toEqual([value, '<p>a x <strong>y</strong> d</p>']);

  const keyboard = await inputMethod(page);
  await field.select(0);
  await keyboard.update('@be');
  await field.run(({ editor }) => editor.replace({ start: 0, end: 3 }, 'Ben'));
  await keyboard.compose('n', '二');
  await expect.poll(async () => (await field.resolved())[1]).toMatch(/^<p>Ben二a x/);
  expect((await field.state()).touched).toBe(false);
});

test('replace finds a followed range that its own transaction has moved', async ({
  quire,
  track,
}) => {
  const value = '<p>old a b</p><p>word c</p>';
  const insertAndReplace = ({ editor }) => {
    const start = editor.getText().indexOf('word');
    const word = editor.follow({ start, end: start + 4 });
    editor.setSelection({ start: start - 3, end: start - 3 });
    editor.transact(
      () => {
        editor.insertHtml('12');
        editor.replace(word.range(), 'X');
      },
      { atSelection: true },
    );
  };
  const [plain, tracked] = [await quire.mount({ value }), await track(value)];
  for (const field of [plain, tracked]) {
    await field.run(({ editor }) => editor.replace({ start: 0, end: 4 }, ''));
    await field.run(insertAndReplace);
  }
  const expected = '<p>a12 b</p><p>X c</p>';
  expect(await plain.value()).toBe(expected);
  expect(await tracked.resolved()).toEqual([value, expected]);
});

test('a picture arrives where it was put, though the caret has left', async ({ quire, page }) => {
  const field = await mountUploader(quire, '<p>ab</p><p>c</p>');
  await field.select(1);
  await field.run(async ({ editor }, address) => {
    const file = new File([await (await fetch(address)).blob()], 'a.png', { type: 'image/png' });
    editor.execute('addFiles', [file]);
    editor.setSelection('end');
  }, PIXEL);
  await answer(page, 0, '/a.png');
  await page.keyboard.type('d');
  await expect.poll(() => field.value()).toBe('<p>a<img src="/a.png" alt="">b</p><p>cd</p>');
});

serverTest(
  'a group is one step in a live document, and a range outlasts a peer’s undo',
  async ({ live }) => {
    const [ada, ben] = await (await live('<p>.old</p><p>b</p>')).pair();
    const write = await stream(ada, 1, 4);
    await write('new');
    await ada.typeAt(6, 'a');
    await ben.expectValue('<p>.new</p><p>ba</p>');
    await ben.typeAt(0, 'B');
    await ada.expectValue('<p>B.new</p><p>ba</p>');
    await write('new text');
    await ben.expectValue('<p>B.new text</p><p>ba</p>');
    await expectUndos(ada, '<p>B.new text</p><p>b</p>', '<p>B.old</p><p>b</p>');
    await ben.expectValue('<p>B.old</p><p>b</p>');
    await ben.select(2, 5);
    await ben.page.keyboard.press('Delete');
    await ada.expectValue('<p>B.</p><p>b</p>');
    expect(await ada.run(({ stream }) => stream.followed.range())).toBeUndefined();
    await ben.page.keyboard.press('ControlOrMeta+z');
    await expect.poll(() => streamed(ada)).toBe('old');
  },
);
