import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { spawn } from 'node:child_process';
import { dirname, join } from 'node:path';
import { chromium, expect } from '@playwright/test';
import { BROWSER_ARGS, findBrowser } from './find-browser.mjs';
import { run } from './run.mjs';

const CLI = 'node_modules/@angular/cli/bin/ng.js';
const env = { ...process.env, NG_CLI_ANALYTICS: 'false' };

export const ENGINES = {
  froala: {
    packages: ['froala-editor'],
    other: 'tinymce',
    provider: {
      import: "import { provideFroala } from 'ngx-quire/froala';",
      call: 'provideFroala()',
    },
  },
  tinymce: {
    packages: ['tinymce', '@tinymce/tinymce-angular'],
    other: 'froala-editor',
    provider: {
      import: "import { provideTinyMce } from 'ngx-quire/tinymce';",
      call: "provideTinyMce({ licenseKey: 'gpl' })",
    },
  },
};

export function newApp(parent, name) {
  const flags = ['--defaults', '--minimal', '--skip-git', '--skip-install'];
  // Our own copy of the CLI refuses, as it lies in a workspace.
  const { version } = JSON.parse(readFileSync('node_modules/@angular/cli/package.json', 'utf8'));
  run('npx', ['--yes', `@angular/cli@${version}`, 'new', name, ...flags], { cwd: parent, env });
  return join(parent, name);
}

export const npmInstall = (cwd, packages) => run('npm', ['install', ...packages], { cwd, env });

export const ng = (cwd, ...args) => run(process.execPath, [CLI, ...args], { cwd, env });

export async function withDevServer(cwd, use) {
  const args = [CLI, 'serve', '--port', '0'];
  const server = spawn(process.execPath, args, { cwd, env: { ...env, NO_COLOR: '1' } });
  try {
    const url = await new Promise((found, fail) => {
      let output = '';
      const read = (chunk) => {
        const url = /http:\/\/localhost:\d+\//.exec((output += chunk));
        if (url) found(url[0]);
      };
      server.stdout.on('data', read);
      server.stderr.on('data', read);
      server.on('exit', () => fail(new Error(`ng serve ended:\n${output}`)));
    });
    await use(url);
  } finally {
    server.kill();
  }
}

/** Opens the address, and fails on any error in the page. */
export async function withPage(url, use) {
  const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_ARGS });
  const errors = [];
  try {
    const page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(url);
    await use(page);
  } finally {
    await browser.close();
    expect(errors).toEqual([]);
  }
}

export function write(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** The README's examples, by the file name in the comment that starts each. */
export function readmeExamples() {
  const blocks = readFileSync('README.md', 'utf8').matchAll(/```ts\n\/\/ (\S+\.ts)\n([^]*?)```/g);
  return Object.fromEntries([...blocks].map(([, name, code]) => [`src/app/${name}`, code]));
}
