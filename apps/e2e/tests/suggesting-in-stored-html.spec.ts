import { expect, serverTest as test } from '../support/review';

const PARTS = {
  frame: '<p><iframe src="https://localhost:1/video"></iframe></p>',
  foreignFrame: '<iframe src="https://localhost:2/map"></iframe>',
  style: '<style>p > a { margin: 0; color: #f00 }</style>',
  handler: '<p onclick="a()">b <a href="/c" onclick="d()">c</a></p>',
  checkbox: '<ul><li><input type="checkbox" checked> d</li></ul>',
  tinyMce:
    '<table class="mce-item-table"><tr><td style="color: red" data-mce-style="color: red">e</td></tr></table>',
  froala: '<p><a href="/f" class="fr-draggable">f</a></p>',
  thai: '<p>ภาษา\u200bไทย</p>',
};
const BODY = `${Object.values(PARTS).join('\n')}<p onclick="g()">end</p>`;
const PAGE = `<!DOCTYPE html><html><head><meta charset="utf-8"><title>T</title></head><body class="x">${BODY}</body></html>`;

const stampsIn = (html) => html.match(/ data-(?:inserted|deleted|formatted)=/g) ?? [];

for (const [way, isLive, isStoredLater] of [
  ['by autosave', false],
  ['live', true],
  ['live, in a document that was live already', true, true],
]) {
  test(`two letters can be suggested ${way}, in HTML that the sanitiser alters`, async ({
    reviewed,
    liveServer,
  }) => {
    const { id, open, stored } = await reviewed(isStoredLater ? '<p>a</p>' : PAGE);
    const sue = await open('Sue', {
      isLive,
      providers: `app.tools.provideEmbedHosts(['localhost:1'])`,
    });
    if (isStoredLater)
      await liveServer.call(`PUT /documents/${id}/content`, { html: PAGE, version: 1 });
    await expect(sue.text).toContainText('end');
    await sue.typeAt('end', 'xy');
    await expect.poll(async () => (await stored()).html).toMatch(/end<ins [^>]*>xy<\/ins><\/p>$/);

    const { html } = await stored();
    expect(stampsIn(html)).toHaveLength(1);
    expect(html).toContain('https://localhost:1/video');
    expect(html).toContain('ภาษา<wbr>ไทย');
    await sue.expectValue(html);
    await expect(sue.cards).toHaveCount(1);
  });
}
