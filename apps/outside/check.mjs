// Uses the package in apps made by `ng new`, as a user would. Arguments pick scenarios by name.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect as baseExpect } from '@playwright/test';
import { run } from '../../scripts/run.mjs';
import { serve } from '../../scripts/serve.mjs';
import { node24 } from '../../scripts/server-node.mjs';
import { useEverything } from './everything.mjs';
import { startOwnEditor, useOwnEditor } from './own-editor.mjs';
import { useRecipes } from './recipes.mjs';
import { checkServer, startPackedServer } from './server.mjs';
import { gitUrl, tarball } from './sources.mjs';
import { OutsideApp, examplesOf, withPage } from './tools.mjs';

const expect = baseExpect.configure({ timeout: 30_000 });

const ANGULAR_21 = JSON.parse(readFileSync('package.json', 'utf8')).devDependencies['@angular/cli'];
const ANGULAR_22 = '22.3.0';

const scratch = mkdtempSync(join(tmpdir(), 'quire-outside-'));
const packed = process.env.QUIRE_TARBALL ?? tarball(scratch);
const { 'src/app/app.config.ts': readmeConfig, ...readme } = examplesOf('README.md');
const recipes = examplesOf('docs/widgets.md', 'docs/ranges.md', 'docs/toolbars.md');
const triggerTest = examplesOf('docs/popups.md', 'docs/testing.md');
const fixture = (name) => readFileSync(new URL(`fixtures/${name}.txt`, import.meta.url), 'utf8');

async function useExample(page) {
  await page
    .locator('quire-frame')
    .getByRole('textbox', { name: 'Letter' })
    .click({ timeout: 60_000 });
  await page.keyboard.type('By ');
  await page.getByRole('button', { name: 'Sign' }).click();
  await expect(page.locator('app-letter > quire-view')).toHaveText('By Ada');
  await expect(page.locator('quire-counter')).toHaveText('Characters: 6 / 280');
  // Only the engine's own stylesheet removes a button's border.
  await expect(page.getByRole('button', { name: 'Bold' })).toHaveCSS('border-top-width', '0px');
}

/** The example, beside the app's own editor of the same engine. Either may be the first to load it. */
async function useBothEditors(url, engine) {
  await withPage(`${url}#${engine}`, async (page, open) => {
    await open();
    await useExample(page);
    await expect(page.locator(`quire-${engine}`)).toBeVisible();
    await startOwnEditor(page);
    await useOwnEditor(page);
  });
  await withPage(`${url}?own-first#${engine}`, async (page, open) => {
    await open();
    await startOwnEditor(page);
    await useExample(page);
    await useOwnEditor(page);
  });
}

/** The example on Quire's own engine, with a menu, whose code comes on first use. */
async function useQuireEngine(page, open) {
  await open();
  await useExample(page);
  await page.locator('quire-toolbar').getByRole('button', { name: 'Paragraph style' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Heading 1' }).click();
  await expect(page.locator('app-letter > quire-view h1')).toHaveText('By Ada');
}

/** With their tests, and the manual's test of a trigger. */
function generateParts(app, folder = '') {
  app.ng('generate', 'ngx-quire:extension', `${folder}word-count`);
  app.ng('generate', 'ngx-quire:widget', `${folder}tally`);
  app.write(triggerTest);
}

const hasPackage = (app, name) => existsSync(join(app.folder, 'node_modules', name));

async function buildAndUse(app, absentEngine, use) {
  expect(hasPackage(app, absentEngine)).toBe(false);
  app.ng('build');
  const built = await serve(app.browserBuild);
  await use(built.url).finally(built.close);
  await app.withDevServer(use);
}

/** Each of these fetches a library, which the app has to bundle. */
async function useEssentials(page, host) {
  await expect(host.locator('quire-view pre span').first()).toHaveText('const');
  await expect(host.locator('quire-view li')).toHaveCSS('list-style-type', 'none');
  await host.locator('quire-editor').getByText('End').click();
  const text = host.locator('quire-frame .quire-editable');
  await expect(text).toBeFocused();
  await page.keyboard.press('End');
  await page.keyboard.type(' :seedling');
  await page.getByRole('option', { name: /seedling/ }).click();
  await page.keyboard.type(' https://example.org ');
  await expect(host.locator('quire-view a')).toHaveAttribute('href', /^https:..example.org/);
  await expect(host.locator('quire-view')).toContainText('🌱');
}

async function hydrates(page, open) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => released.then(() => route.continue()));
  await open();
  await expect(page.locator(':is(app-froala, app-tinymce) quire-editor strong')).toHaveText([
    'stored',
    'stored',
  ]);
  await expect(page.locator(':is(app-froala, app-tinymce) quire-view strong')).toHaveText([
    'stored',
    'stored',
  ]);
  await expect(page.locator('output')).toHaveText(['INVALID 11', 'INVALID 11']);
  await expect(page.locator('quire-editor').first()).toBeVisible();
  const cards = page.locator('app-served-widgets app-product-card strong');
  await expect(cards).toHaveText(['Kettle', 'Kettle']);
  await expect(page.locator('app-served-widgets quire-view')).toContainText('unknown');
  const essentials = page.locator('app-served-essentials');
  await expect(essentials.locator('quire-view li')).toHaveText('Done');
  const markdown = page.locator('app-served-markdown');
  await expect(markdown.locator('em')).toHaveText(['stored', 'stored']);
  await expect(markdown.locator('small')).toHaveText('VALID');
  await page.evaluate(() =>
    document.querySelectorAll('quire-editor').forEach((each) => (each.wasServed = true)),
  );

  release();
  for (const engine of ['froala', 'tinymce']) {
    const form = page.locator(`app-${engine}`);
    await form.locator(`quire-${engine} .quire-editable`).click({ timeout: 60_000 });
    await page.keyboard.type('!');
    await expect(form.locator('quire-view')).toHaveText('stored text!');
    await expect(form.locator('quire-view p')).toHaveCSS('text-align', 'center');
    await expect(form.getByRole('textbox')).toHaveCount(1);
    expect(await form.locator('quire-editor').evaluate((host) => host.wasServed)).toBe(true);
  }
  await expect(page.locator('app-served-widgets [data-widget] app-product-card strong')).toHaveText(
    ['Kettle', 'Kettle'],
  );
  await expect(cards).toHaveCount(2);
  await useEssentials(page, essentials);
  await markdown.locator('quire-frame .quire-editable').click();
  await page.keyboard.type('!');
  await expect(markdown.locator('samp')).toHaveText('*stored* text!');
  await expect(markdown.locator('small')).toHaveText('INVALID');
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
}

async function startsAfterOwnEditor(page, open) {
  await open();
  await page.waitForLoadState();
  // The served fields go once the app runs.
  await expect(page.locator('quire-editor')).toHaveCount(0);
  await startOwnEditor(page);
  await expect(page.locator('app-tinymce quire-tinymce .quire-editable')).toHaveText('stored text');
  await useOwnEditor(page);
}

const SCENARIOS = {
  /**
   * `ng add` with no engine named, and the README's example, with angular.json as it was made. It builds with
   * no other engine installed; the next build runs on Froala at `#froala`, and has the manual's recipes at `?recipes`. Then the stock Jest preset.
   */
  async readme() {
    const app = new OutsideApp(scratch, 'readme', { cli: ANGULAR_21, flags: ['--minimal'] });
    app.run('npm', 'install', packed, '@angular/cdk@21');
    const settings = () => ['package.json', 'angular.json'].map((file) => app.read(file));
    const before = settings();
    app.ng('add', 'ngx-quire', '--skip-confirmation');
    expect(app.read('src/app/app.config.ts')).toContain('provideQuireEngine()');
    expect(settings()).toEqual(before);
    expect(hasPackage(app, 'froala-editor')).toBe(false);
    app.write({
      ...readme,
      'src/app/app.config.ts': readmeConfig,
      'src/app/app.ts': fixture('app'),
      'src/app/own-editor.ts': 'export const start = (target: HTMLElement) => target;',
    });
    app.ng('build');
    app.write({ 'plain-node.mjs': fixture('plain-node') });
    app.run('node', 'plain-node.mjs');

    app.run(
      'npm',
      'install',
      '-D',
      'froala-editor',
      '@angular/material@21',
      'jest@30',
      'jest-preset-angular@17',
      'jest-environment-jsdom@30',
      'jsdom@26',
      '@types/jest',
    );
    app.write({
      'src/app/app.config.ts': `${readmeConfig}${fixture('froala-by-address')}`,
      'src/app/own-editor.ts': fixture('own-froala'),
      ...recipes,
      'src/app/recipes.ts': fixture('recipes'),
      'src/app/app.ts': fixture('app')
        .replace('import { Letter }', "import { Recipes } from './recipes';\n$&")
        .replace('[Letter]', '[Letter, Recipes]')
        .replace('@if', '@defer (when hasRecipes) { <app-recipes /> } @if')
        .replace('  hasLetter =', "  hasRecipes = location.search === '?recipes';\n$&")
        .replace("location.search !== '?own-first'", "location.search === ''"),
    });
    await buildAndUse(app, 'tinymce', async (url) => {
      await withPage(url, useQuireEngine);
      await useBothEditors(url, 'froala');
      await withPage(`${url}?recipes`, useRecipes);
    });

    generateParts(app);
    app.write({
      'setup-jest.ts':
        "import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';\nsetupZonelessTestEnv();",
      'jest.config.json':
        '{ "preset": "jest-preset-angular", "setupFilesAfterEnv": ["<rootDir>/setup-jest.ts"] }',
      'tsconfig.spec.json':
        '{ "extends": "./tsconfig.json", "compilerOptions": { "types": ["jest"] }, "include": ["src"] }',
    });
    app.run('npx', 'jest');
  },

  /** From a git URL, and by `ng add`, into an NgModule app with zone.js. */
  async module() {
    const flags = ['--minimal', '--standalone=false', '--zoneless=false'];
    const app = new OutsideApp(scratch, 'module', { cli: ANGULAR_21, flags });
    app.run('npm', 'install', gitUrl(scratch));
    app.ng('add', 'ngx-quire', '--engine=tinymce', '--skip-confirmation');
    app.write({
      ...readme,
      'src/app/app.ts': fixture('app').replace('imports: [Letter]', 'standalone: false'),
      'src/app/own-editor.ts': fixture('own-tinymce'),
      'src/app/app-module.ts': `${fixture('imports')}${app.read('src/app/app-module.ts')}`
        .replace('imports: [', '$&Letter, ')
        .replace('providers: [', '$&provideExtensions(Signature), '),
    });
    await buildAndUse(app, 'froala-editor', (url) => useBothEditors(url, 'tinymce'));
  },

  /**
   * Angular 22 on Node 24: `ng add`, a generated test on its own runner, hydration on both engines, and
   * every feature at once with the packed server.
   */
  async angular22() {
    await checkServer(scratch);
    const nodeFolder = dirname(node24());
    const app = new OutsideApp(scratch, 'angular22', {
      cli: ANGULAR_22,
      flags: ['--ssr'],
      nodeFolder,
    });
    app.run('npm', 'install');
    app.ng('add', packed, '--engine=froala', '--skip-confirmation');
    expect(app.read('src/app/app.config.ts')).toContain('provideFroala()');
    generateParts(app, 'tools/');
    rmSync(join(app.folder, 'src/app/app.spec.ts'));
    app.ng('test', '--watch=false');

    app.run(
      'npm',
      'install',
      'tinymce',
      '@tinymce/tinymce-angular',
      'yjs',
      'y-protocols',
      '@hocuspocus/provider',
    );
    app.write({
      'src/app/app.ts': fixture('hydrated'),
      'src/app/product.ts': recipes['src/app/product.ts'],
      'src/app/everything.ts': fixture('everything'),
      'src/app/own-editor.ts': fixture('own-tinymce'),
      'public/picker.html': fixture('picker'),
      // It imports every feature at the start, where an app would put them behind routes.
      'angular.json': app.read('angular.json').replace('"1MB"', '"1.5MB"'),
    });
    // Its one route is rendered on the server at build time.
    app.ng('build');
    const server = await startPackedServer(scratch, { basePath: '/api' });
    const built = await serve(app.browserBuild, server.url);
    try {
      await withPage(built.url, hydrates);
      await withPage(built.url, useEverything);
      await withPage(`${built.url}?own-first`, startsAfterOwnEditor);
    } finally {
      built.close();
      await server.stop();
    }
    await app.withDevServer((url) => withPage(url, hydrates));
  },
};

/** All at once, as much of each is waiting for downloads. */
async function runAll() {
  const env = { ...process.env, QUIRE_TARBALL: packed };
  const start = (name) => once(fork(process.argv[1], [name], { env }), 'exit');
  const first = start('angular22');
  // Two scenarios share this CLI, and must not both install it.
  run('npx', ['--yes', `@angular/cli@${ANGULAR_21}`, '--version'], { cwd: scratch });
  const exits = await Promise.all([first, start('module'), start('readme')]);
  if (exits.some(([code]) => code !== 0)) process.exitCode = 1;
}

try {
  const names = process.argv.slice(2);
  for (const name of names) {
    await SCENARIOS[name]();
    console.log(`The package works outside: ${name}.`);
  }
  if (names.length === 0) await runAll();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
