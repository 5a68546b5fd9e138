// The checks of the API must fail for each kind of break, and pass what breaks nothing.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { Declarations } from '../api/declarations.mjs';
import { outlineOfPackage } from '../api/manifest.mjs';
import { outlineOfOpenApi } from '../api/server.mjs';
import { outlineOfTemplates } from '../api/templates.mjs';
import { breaksInTypes } from '../api/types.mjs';
import { extract } from '../release.mjs';

function write(name, files) {
  const folder = test.info().outputPath(name);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(
      join(folder, path),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
  return folder;
}

/** The text with each pair's first part replaced by its second. */
const edited = (text, edits) =>
  edits.reduce((result, [from, to]) => {
    expect(result).toContain(from);
    return result.replace(from, to);
  }, text);

const TYPES = `
  import type { InjectionToken, Signal, ɵɵComponentDeclaration } from '@angular/core';
  export {};
  export declare const old: number;
  export declare const ɵinner: number;
  export declare class Failure { code: string }
  export declare abstract class Base { abstract run(): void; help(): void; protected hook(): void; size: number }
  export interface Store { save(request: Request): Promise<Saved>; }
  export interface Request { html: string }
  export interface Saved { version: number }
  export interface Peer { name: string; color: string }
  export interface Done { html: string }
  export declare function watch(mode: Mode, listener: (done: Done) => void): void;
  export interface Unused { a?: string }
  export type Mode = 'edit' | 'view';
  export type Action = { id: string } & ({ type: 'add' | 'set'; text: string } | { type: 'drop' });
  export declare const StoreToken: InjectionToken<Store>;
  export declare function act(action: Action, options?: { delay?: number; quiet?: boolean }): Peer;
  export declare class Field {
    readonly peers: Signal<readonly Peer[]>;
    protected drawn: boolean;
    private secret;
    static create(): Field;
    focus(): void;
    static ɵcmp: ɵɵComponentDeclaration<Field, "my-field, [field]", ["field"], {
      "value": { "alias": "value"; "required": false }; "height": { "alias": "height"; "required": false };
    }, { "ready": "ready" }, never, never, true, never>;
  }`;

function breaksAfter(edits) {
  const manifest = { name: 'lib', exports: { '.': { types: './types/index.d.ts' } } };
  const [released, today] = [TYPES, edited(TYPES, edits)].map(
    (types, index) =>
      new Declarations(write(`${index}`, { 'package.json': manifest, 'types/index.d.ts': types })),
  );
  const templates = outlineOfTemplates(released).breaksIn(outlineOfTemplates(today));
  return [...breaksInTypes(released, today), ...templates].sort();
}

test('each break of a type or a template is named', () => {
  const cases = [
    ['export declare const old', 'declare const old', 'old from lib is gone'],
    [
      'export declare class Failure',
      'export interface Failure',
      'Failure from lib is no longer a value',
    ],
    ['abstract run(): void;', '$& abstract stop(): void;', 'Base.stop is now abstract'],
    ['help()', 'abstract help()', 'Base.help is now abstract'],
    ['protected hook(): void;', '', 'Base.hook is gone'],
    ['size: number', 'readonly size: number', 'Base.size is now read-only'],
    ['Promise<Saved>;', '$& load(): void;', 'Store.load is now required'],
    ['version: number', '$&; time: string', 'Saved.time is now required'],
    ['html: string', 'html?: string', 'Request.html may now be missing'],
    ['; color: string', '', 'Peer.color is gone'],
    ['name: string', 'name: number', 'Peer.name can no longer be string'],
    ['a?: string', '$&; b: string', 'Unused.b is now required'],
    [" | 'view'", " | 'read'", 'Mode can no longer be "view"'],
    ["'add' | 'set'", "'add'", "Action no longer has type 'set'"],
    ["type: 'drop'", '$&; why: string', "Action(type 'drop').why is now required"],
    ['delay?: number;', '', 'act(options).delay is gone'],
    ['static create(): Field;', '', 'Field.create is gone'],
    ['focus()', 'focus(at: number)', 'Field.focus(at) is now required'],
    [', [field]', '', 'Field from lib: selector [field] is gone'],
    ['["field"]', 'never', 'Field from lib: exportAs field is gone'],
    ['"alias": "value"', '"alias": "text"', 'Field from lib: input value is gone'],
    [
      '"height"; "required": false',
      '"height"; "required": true',
      'Field from lib: input height is now required',
    ],
    ['"ready": "ready"', '"ready": "started"', 'Field from lib: output ready is gone'],
  ];
  expect(breaksAfter(cases)).toEqual(cases.map(([, , message]) => message).sort());
});

test('a type may grow where no app has to follow', () => {
  expect(
    breaksAfter([
      ['export declare const ɵinner: number;', 'export declare const added: number;'],
      ['abstract run(): void;', '$& stop(): void;'],
      ['Promise<Saved>;', '$& load?(): void;'],
      ['Done { html: string', '$&; time: string'],
      ['color: string', '$&; avatar: string'],
      [" | 'view'", "$& | 'read'"],
      ["{ type: 'drop' }", "$& | { type: 'move'; to: number }"],
      [
        '{ delay?: number; quiet?: boolean }): Peer;',
        'Options): Peer; export interface Options { delay?: number; quiet?: boolean }',
      ],
      ['protected drawn: boolean;', ''],
      ['private secret;', 'blur(): void;'],
      ['focus(): void;', 'focus(at: number): void; focus(): void;'],
    ]),
  ).toEqual([]);
});

test("each break of a package's manifest or schematics is named", () => {
  const files = JSON.stringify({
    'package.json': {
      name: 'lib',
      exports: { '.': { default: './a.js' }, './more': { default: './b.js' }, './old': './a.js' },
      bin: { lib: 'a.js' },
      peerDependencies: { rxjs: '7' },
      schematics: './collection.json',
    },
    'a.js': '',
    'b.js': '',
    'collection.json': { schematics: { add: { schema: './add.json' } } },
    'add.json': { properties: { project: {}, engine: { enum: ['a', 'b'] } }, required: [] },
  });
  const today = edited(files, [
    [',"./old":"./a.js"', ''],
    ['"b.js":""', '"c.js":""'],
    ['"lib":"a.js"', ''],
    ['"rxjs"', '"yjs"'],
    ['"project"', '"app"'],
    [',"b"]', ']'],
    ['"required":[]', '"required":["engine"]'],
  ]);
  const [was, now] = [files, today].map((each, index) =>
    outlineOfPackage(write(`${index}`, JSON.parse(each))),
  );
  expect(was.breaksIn(now)).toEqual([
    'lib exports ./more default is gone',
    'lib exports ./old is gone',
    'lib bin lib is gone',
    'lib schematic add project is gone',
    'lib schematic add engine = b is gone',
    'lib peer yjs is now required',
    'lib schematic add engine is now required',
  ]);
});

test('each break of a route is named', () => {
  const json = (schema) => ({ content: { 'application/json': { schema } } });
  const action = (type) => ({ properties: { type: { enum: [type] } }, required: ['type'] });
  const api = JSON.stringify({
    paths: {
      '/notes/{id}': {
        get: {
          parameters: [{ in: 'query', name: 'after', schema: {} }],
          responses: { 200: json({ properties: { html: {} } }) },
        },
        post: { requestBody: json({ anyOf: [action('add'), action('drop')] }) },
        delete: {},
      },
    },
  });
  const today = edited(api, [
    ['{id}', '{noteId}'],
    ['"after"', '"since"'],
    ['"html"', '"text"'],
    ['["add"]}},"required":["type"]', '["add"]},"at":{}},"required":["type","at"]'],
    ['"drop"', '"move"'],
    ['"delete"', '"put"'],
  ]);
  const [was, now] = [api, today].map((each) => outlineOfOpenApi(JSON.parse(each)));
  expect(was.breaksIn(now)).toEqual([
    'GET /notes/* query after is gone',
    'GET /notes/* answer 200 html is gone',
    'POST /notes/* body (type drop) is gone',
    'DELETE /notes/* is gone',
    'POST /notes/* body (type add) at is now required',
  ]);
});

test('a shallow clone is told how to get the released commit', () => {
  const origin = write('origin', { file: '' });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.org', ...args], {
      cwd: origin,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  git('init');
  for (const message of ['Released', 'Today']) git('commit', '--allow-empty', '-m', message);
  const repository = test.info().outputPath('shallow');
  git('clone', '--depth=1', pathToFileURL(origin).href, repository);
  const released = git('rev-parse', 'HEAD~').trim();
  expect(() => extract(released, test.info().outputPath('released'), { repository })).toThrow(
    'is not in this shallow clone. Run: git fetch --unshallow',
  );
});
