// Installs the package in new apps, as a user would, and types into the README's example.
import { cpSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import {
  ENGINES,
  newApp,
  ng,
  npmInstall,
  readmeExamples,
  withDevServer,
  withPage,
  write,
} from './outside-app.mjs';
import { run } from './run.mjs';
import { serve } from './serve.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'quire-package-'));

/** A repository of the working tree, so that changes not yet committed are checked too. */
function repository() {
  const folder = join(scratch, 'repository');
  const files = execFileSync('git', ['ls-files', '-co', '--exclude-standard'], {
    encoding: 'utf8',
  });
  for (const file of files.split('\n').filter(existsSync)) cpSync(file, join(folder, file));
  const git = (...args) => run('git', args, { cwd: folder, stdio: 'ignore' });
  git('init');
  git('add', '.');
  git('-c', 'user.name=Check', '-c', 'user.email=check@example.org', 'commit', '-m', 'Check');
  return `git+${pathToFileURL(folder)}`;
}

function tarball() {
  run('npm', ['pack', '--silent', '--pack-destination', scratch]);
  return resolve(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
}

async function useExample(page) {
  await page
    .locator('quire-frame')
    .getByRole('textbox', { name: 'Letter' })
    .click({ timeout: 60_000 });
  await page.keyboard.type('By ');
  await page.getByRole('button', { name: 'Sign' }).click();
  await expect(page.locator('app-letter > quire-view')).toHaveText('By Ada');
  await expect(page.locator('quire-counter')).toHaveText('Characters: 6 / 280');
  // Only the engine's own stylesheet hides a closed menu or removes a button's border.
  await expect(page.getByRole('button', { name: 'Bold' })).toHaveCSS('border-top-width', '0px');
}

async function check(engine, source) {
  const app = newApp(scratch, engine);
  const { packages, provider, other } = ENGINES[engine];
  npmInstall(app, [source, '@angular/cdk@21', ...packages]);
  expect(existsSync(join(app, 'node_modules', other))).toBe(false);

  const examples = readmeExamples();
  write(app, {
    ...examples,
    'src/app/app.config.ts': examples['src/app/app.config.ts']
      .replace(/import .*provideFroala.*/, provider.import)
      .replace('provideFroala()', provider.call),
    'src/app/app.ts': `
      import { Component } from '@angular/core';
      import { Letter } from './letter';
      @Component({ selector: 'app-root', imports: [Letter], template: '<app-letter />' })
      export class App {}`,
  });
  const settings = readFileSync(join(app, 'angular.json'), 'utf8');
  expect(settings).not.toMatch(/froala-editor|node_modules\/tinymce/);
  ng(app, 'build');
  const built = await serve(join(app, 'dist', engine, 'browser'));
  await withPage(built.url, useExample).finally(built.close);
  await withDevServer(app, (url) => withPage(url, useExample));
  console.log(
    `The package works on ${engine}, installed from ${source.split(/[:/]/)[0] || 'a tarball'}.`,
  );
}

try {
  await check('froala', tarball());
  await check('tinymce', repository());
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
