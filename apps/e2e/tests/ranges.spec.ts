import { PIXEL, expect, test } from '../support/shared-page';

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
