import fc from 'fast-check';
import { FieldDriver } from '../support/field';
import { PIXEL, expect, test } from '../support/test';

const formats = {
  key: { inline: 'span', classes: 'key' },
  tint: { inline: 'span', styles: { color: '%value' } },
  title: { block: 'h1', classes: 'title' },
  callout: { block: 'div', classes: 'callout', wrapper: true },
  striped: { selector: 'table, ul', classes: 'striped' },
};
const DOCUMENT =
  '<h2 id="a">He <em>ad</em></h2><p>one <strong>tw<em>o</em></strong> <a href="/x">li<span class="key">nk</span></a>' +
  `<br>x<img src="${PIXEL}"></p><p><br></p><ul><li style="color: #ff0000;"><span style="color: #ff0000;">it</span>` +
  '<ul><li>su b</li></ul></li><li>c</li></ul><blockquote><p>q u</p></blockquote>' +
  '<table><tbody><tr><td>c1</td><td><p>c2</p></td></tr></tbody></table><hr><pre>co\nde</pre><p>en&nbsp;d</p>';

const selection = fc
  .tuple(fc.nat(56), fc.oneof(fc.nat(5), fc.nat(40)))
  .map(([start, length]) => ({ start, end: start + length }));
const action = fc.constantFrom(
  ...[
    ['key'],
    ['tint', 'blue'],
    ['title'],
    ['callout'],
    ['striped'],
    ['clear'],
    ['block', 'h3'],
    ['block', 'p'],
    ['paint'],
  ],
);

function edit({ editor, control }, { html, target, source, name, value }) {
  const press = (key) =>
    editor.root.dispatchEvent(
      new KeyboardEvent('keydown', { key, ctrlKey: true, altKey: true, bubbles: true }),
    );
  const state = () => [
    // A line of code ends in a character, and a paragraph does not. The selection counts both.
    editor.root.textContent.replace(/[\u200b\ufeff\n]/g, ''),
    editor.getSelection(),
  ];
  control.setValue('');
  control.setValue(html);
  editor.setSelection(source);
  press('c');
  editor.setSelection(target);
  const before = state();
  if (name === 'paint') press('v');
  else editor.format(name, value);
  const [after, result] = [state(), editor.getHtml()];
  editor.undo();
  return { before, after, result, undone: editor.getHtml() };
}

test('a format or a paint anywhere keeps text and selection, is one step, and is the same on both engines', async ({
  quire,
  page,
}) => {
  test.setTimeout(120_000);
  await quire.author('', { formats: { formats } });
  await page.evaluate(
    (formats) =>
      void app.mount({
        providers: [
          app.tools.WITH_PLUGINS.froala,
          app.tools.provideAuthoring({ formats: { formats } }),
        ],
      }),
    formats,
  );
  const fields = [quire.field(0), await new FieldDriver(page, 'froala', 1).ready()];
  await fc.assert(
    fc.asyncProperty(selection, selection, action, async (target, source, [name, value]) => {
      const results = [];
      for (const field of fields) {
        const { before, after, result, undone } = await field.run(edit, {
          html: DOCUMENT,
          target,
          source,
          name,
          value,
        });
        expect(after).toEqual(before);
        expect(undone).toBe(DOCUMENT);
        results.push(result);
      }
      expect(results[0]).toBe(results[1]);
    }),
    { seed: 9, numRuns: 250 },
  );
});
