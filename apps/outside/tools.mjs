import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { chromium, expect } from '@playwright/test';
import { BROWSER_ARGS, findBrowser } from '../../scripts/find-browser.mjs';
import { run } from '../../scripts/run.mjs';

const CLI = 'node_modules/@angular/cli/bin/ng.js';

/** An app made by `ng new`, outside this workspace. */
export class OutsideApp {
  /** `nodeFolder` holds another Node to run it with. */
  constructor(parent, name, { cli, flags = [], nodeFolder }) {
    this.folder = join(parent, name);
    this.browserBuild = join(this.folder, 'dist', name, 'browser');
    const PATH = [nodeFolder, process.env.PATH].filter(Boolean).join(delimiter);
    this.env = { ...process.env, PATH, NG_CLI_ANALYTICS: 'false', NO_COLOR: '1', CI: 'true' };
    // Our own copy of the CLI refuses, as it lies in a workspace.
    const args = [
      '--yes',
      `@angular/cli@${cli}`,
      'new',
      name,
      '--defaults',
      '--skip-git',
      '--skip-install',
    ];
    run('npx', [...args, ...flags], { cwd: parent, env: this.env });
    // The CLI's packages require each other's exact version, and are not all published at once.
    const exact = this.read('package.json').replace(/("@angular\/(?:build|cli|ssr)": ")\^/g, '$1');
    this.write({ 'package.json': exact });
  }

  run(command, ...args) {
    run(command, args, { cwd: this.folder, env: this.env });
  }

  ng(...args) {
    this.run('node', CLI, ...args);
  }

  read(path) {
    return readFileSync(join(this.folder, path), 'utf8');
  }

  write(files) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, path)), { recursive: true });
      writeFileSync(join(this.folder, path), text);
    }
  }

  withDevServer(use) {
    return this.withServer([CLI, 'serve', '--port', '0'], use);
  }

  /** Runs a Node program until `use` is done with the address that it prints. */
  async withServer(args, use) {
    const server = spawn('node', args, { cwd: this.folder, env: this.env });
    try {
      const url = await new Promise((found, fail) => {
        let output = '';
        const read = (chunk) => {
          const url = /http:\/\/localhost:\d+\//.exec((output += chunk));
          if (url) found(url[0]);
        };
        server.stdout.on('data', read);
        server.stderr.on('data', read);
        server.on('exit', () => fail(new Error(`The server ended:\n${output}`)));
      });
      await use(url);
    } finally {
      server.kill();
    }
  }
}

/** Opens the address, and fails on any error in the page. */
export async function withPage(url, use) {
  const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_ARGS });
  const errors = [];
  try {
    const page = await browser.newPage();
    // A dev server compiles at the first request.
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await use(page, () => page.goto(url, { waitUntil: 'commit' }));
  } finally {
    await browser.close();
    expect(errors).toEqual([]);
  }
}

/** The examples of some pages, by the file name in the comment that starts each. */
export function examplesOf(...pages) {
  const text = pages.map((page) => readFileSync(page, 'utf8')).join('\n');
  const blocks = text.matchAll(/```ts\n\/\/ (\S+\.ts)\n([^]*?)```/g);
  return Object.fromEntries([...blocks].map(([, name, code]) => [`src/app/${name}`, code]));
}
