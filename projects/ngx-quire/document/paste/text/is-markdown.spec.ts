import { isMarkdown } from './is-markdown';
import { pastedMarkdown } from './pasted-markdown';

// Both sets are model-written and model-labelled.
const MARKDOWN = [
  '# Title\n\nSome words follow here.',
  '# Title\nSome text',
  '# Title\r\n\r\n- one\r\n- two\r\n',
  '# Notes\n\n## Monday\n\nnothing new',
  '## Steps\n1. Open it\n2. Close it',
  '### Changes\n\n- fix: keep the caret in place\n- feat: add a menu for it',
  '# 标题\n\n这是一段文字。',
  '## Заголовок\n\nЭто обычный абзац текста.',
  '## Use `map`\n\nit returns a new array',
  '**bold**',
  'This is **very** important.',
  'This is ***very*** important.',
  '**Note:** the office is shut.',
  '**Name**: Ada\n**Role**: author',
  '这是**重要**的。',
  'It costs ~~ten~~ five pounds.',
  'See [the manual](https://example.org/manual).',
  '[Home](/index.html)',
  'Read [this](docs/start.md) first',
  '![A cat](cat.png)',
  '[Your order](/orders/{{id}})',
  '- one\n- two',
  '* one\n* two\n* three\n',
  '- one\n  - nested\n- two',
  '- one\n\t- nested\n- two',
  '1. First\n2. Second',
  '1) First\n2) Second',
  '1. First\n\n2. Second',
  'Shopping list:\n- eggs\n- milk',
  '- [ ] pack',
  '- [x] book\n- [ ] pack',
  '| a | b |\n| --- | --- |\n| 1 | 2 |',
  'a | b\n:-- | --:\n1 | 2',
  '```js\nconst a = 1;\nconst b = 2;\n```',
  '~~~\nx = 1\n~~~',
  'Run this:\n\n```sh\n#!/bin/sh\n# a comment\nls;\n```\n\nThen wait.',
  '1. Install it:\n\n   ```\n   npm i\n   ```\n2. Start it.',
  '# Use\n\nCall it like this:\n\n    const a = f();\n    g(a);\n',
  '> **Warning**\n> It is hot.',
  'Options\n=======\n\n- `a` sets one\n- `b` sets the other\n\nBoth are optional.\nNeither is slow.\nTry them.',
  '---\ntitle: A post\ndate: 2026-01-02\ntags: a\n---\n\n# A post\n\nIt starts like this.',
  '\ufeff# Title\n\nIt starts like this.',
  'Sure! Here is a plan:\n\n1. **Measure** the room.\n2. **Buy** paint.\n\nLet me know if you need more.',
  'See [the site][1] and run `make`.\n\n[1]: https://example.org',
];

const OTHER = [
  // Prose
  '',
  'Dear Ada,\n\nThank you for the notes.\n\nYours,\nBen',
  'It was *really* good.',
  'Use the `--force` option.',
  '# of guests: 12',
  '#1 in sales\n#2 in service',
  '#summer #beach\nWhat a day it was.',
  '- just one dash',
  'Terms apply*\n\n* Not on Sundays',
  'Price** is final.\n\n** Before tax',
  'What the f**k is this s**t',
  '***** five stars *****',
  '*** URGENT ***',
  'Card **** **** **** 1234',
  'about ~5 km, or ~~ an hour',
  'As shown in [1](p. 4) and [2].',
  'He said [sic] (twice).',
  '1984. That was the year.\n1985. That was the next.',
  '3. Scope\n7. Liability',
  '- eggs\n- milk\nThanks, Ben',
  'On Monday, Ada wrote:\n> Can you come?\n> It is at *six*.\n\nYes.\n\n-- \nBen',
  'Agenda\n------\nBudget and plans',
  'Title\n~~~~~\n\nWords.\n\nNext\n~~~~~',
  'a | b | c',
  'https://example.org/a_b_c/*/d',
  'Hi all,\n\nThe move is on Friday.\nPlease bring:\n- a box\n- tape\n\nThe van comes at nine.\nThanks.',
  // Sums and names
  'a * b * c',
  '2 ** 3 ** 4',
  'x**2 + y**2',
  '(a+b)**2 - (c)**2',
  '__init__',
  'Call __init__ and __del__ on snake_case_name.',
  'f(**kwargs, **more)',
  'src/**/*.ts and test/**/*.js',
  '**/node_modules/**',
  'handlers[name](event.data)',
  'table[0](./x)',
  // Programs
  '# Install the tools\nnpm install\n\n# Start it\nnpm start',
  '# update\n\napt-get update',
  '# Build\nmake all\n\n# Test\nmake check',
  '#!/bin/sh\n# Title\n\nThis is never run.',
  'now=`date`\n# Print it\necho `pwd`',
  '# Load the data\nimport csv\n\n# Sum it\ntotal = sum(rows)',
  '# This module reads files.\n# - quickly\n# - safely',
  '# Helpers\n\ndef area(r):\n    return 3.14 * r ** 2',
  'def f():\n    """Does **much**.\n\n    - one\n    - two\n    """',
  'sphinx\nfuro\ntowncrier\nmyst\n\n# `docs` needs the package,\n# so it is installed.\n.',
  '# Base image\nFROM node:24\nWORKDIR /app',
  '# The folder\nWORKDIR /app',
  '# List the files\nGet-ChildItem -Path here -Recurse',
  '# No root\nPermitRootLogin no',
  '# Dependencies\nnode_modules/\n\n# Logs\n*.log',
  '## Build it\nall: main.o\n\tcc -o all main.o',
  '#include <stdio.h>\nint main(int c, char **v) { return **v; }',
  '/**\n * Adds.\n * - one\n * - two\n */',
  ' * Adds two numbers.\n * It is **fast**.',
  '* @param a The first\n* @param b The second',
  'const text = `**${name}**`;\nshow(text);',
  'const help = "See [this](https://example.org)";',
  '// Make it **bold**\nrun();',
  '* {\n  margin: 0;\n}\n#main > p {\n  color: red;\n}',
  'SELECT * FROM a\n-- the **new** rows\nWHERE b * c > 1;',
  '<ul>\n  <li>one</li>\n</ul>',
  '    # Title\n\n    - one\n    - two',
  '\t**bold**\n\t- one',
  '  - one\n  - two',
  // Data, patches and logs
  '{\n  "text": "**bold**",\n  "more": 1\n}',
  '# Settings\nname: app\nports:\n  - 80\n  - 443',
  'fruit:\n- apple\n- pear',
  '- name: Ada\n- name: Ben',
  '---\n- name: Install the tools\n  apt: git\n- name: Start the server\n  service: web',
  '# Server\n[server]\nport = 80',
  '--- a/README.md\n+++ b/README.md\n@@ -1 +1 @@\n- **old**\n+ **new**',
  '- old line\n+ new line',
  '2026-01-02 10:00:00 INFO **started**\n2026-01-02 10:00:01 WARN slow',
  'error: cannot find `a` in `b`\n --> src/main.rs:1:1',
  '$ git branch\n* main\n  next',
  '+----+-----+\n| id | who |\n+----+-----+\n| 1  | Ada |\n+----+-----+',
];

describe('isMarkdown', () => {
  it.each(MARKDOWN)('takes %j', (text) => expect(isMarkdown(text)).toBe(true));
  it.each(OTHER)('leaves %j', (text) => expect(isMarkdown(text)).toBe(false));
});

describe('pastedMarkdown', () => {
  const optionsOf = (text) => pastedMarkdown(text).options;

  it('keeps the ends of lines, unless the text was wrapped', () => {
    expect(optionsOf('**To:** Ada\n**From:** Ben').breaks).toBe(true);
    expect(optionsOf(`**A** ${'word '.repeat(13)}and\r\nmore`).breaks).toBe(false);
  });

  it('keeps a tag that the text speaks of', () => {
    expect(optionsOf('Wrap **it** in a <div> first').html).toBe('text');
    expect(optionsOf('Press <kbd>F6</kbd> or <br> a `<div>`').html).toBe('keep');
  });

  it('shows front matter as code', () => {
    expect(pastedMarkdown('---\na: b\n---\n# C').source).toBe('```yaml\na: b\n```\n# C');
  });
});
