import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { compileAgainstBuild } from '../../../scripts/compile-against-build.mjs';
import { Declarations } from '../api/declarations.mjs';
import { outlineOfPackage } from '../api/manifest.mjs';
import { outlineOfCommand, outlineOfOptions, outlineOfRoutes } from '../api/server.mjs';
import { outlineOfTemplates } from '../api/templates.mjs';
import { breaksInTypes } from '../api/types.mjs';
import { RELEASED, RELEASED_COMMIT, TODAY, extract, serverOf } from '../release.mjs';

test("the library's names, members, selectors, inputs and outputs are all there", () => {
  const [released, today] = [new Declarations(RELEASED), new Declarations(TODAY)];
  const templates = outlineOfTemplates(released);
  expect(templates.has('EditorComponent from ngx-quire:', 'input toolbar')).toBe(true);
  expect([
    ...breaksInTypes(released, today),
    ...templates.breaksIn(outlineOfTemplates(today)),
  ]).toEqual([]);
});

test("the server's names and members are all there", () => {
  const [released, today] = [RELEASED, TODAY].map((root) => new Declarations(serverOf(root)));
  expect(released.exports.has('createQuireServer from quire-server')).toBe(true);
  expect(breaksInTypes(released, today)).toEqual([]);
});

// Each sample shows that the released outline was read at all.
for (const [subject, outlineOf, sample] of [
  [
    "the library's export map and schematics",
    outlineOfPackage,
    'ngx-quire schematic ng-add engine',
  ],
  [
    "the server's export map and command",
    (root) => outlineOfPackage(serverOf(root)),
    'quire-server bin quire-server',
  ],
  ["the server's routes", outlineOfRoutes, 'POST /api/documents body title'],
  ["the server's options", outlineOfOptions, 'limit uploadBytes'],
  ["the server's flags", outlineOfCommand, 'flag --port'],
]) {
  test(`${subject} are all there`, async () => {
    const released = await outlineOf(RELEASED);
    expect(released.has(sample)).toBe(true);
    expect(released.breaksIn(await outlineOf(TODAY))).toEqual([]);
  });
}

test("the released demo compiles against today's library", () => {
  // Outside the released folder, so that it gets the same Angular as the library.
  const folder = join(TODAY, 'dist/promises/demo');
  extract(RELEASED_COMMIT, folder, { paths: ['apps/demo'] });
  expect(() =>
    compileAgainstBuild(folder, { include: ['apps/demo/src/**/*.ts'], base: RELEASED }),
  ).not.toThrow();
});
