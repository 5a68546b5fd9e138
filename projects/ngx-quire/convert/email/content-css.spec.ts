import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONTENT_CSS } from './content-css';

const read = (name) =>
  readFileSync(join(__dirname, '../../src/content', name), 'utf8').replace(
    /@import '(.*)';/g,
    (_all, other) => read(other),
  );

it('is what the view has. If not, run this spec with UPDATE_CSS=1', () => {
  const css = read('content.css')
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,]) ?/g, '$1')
    .trim();
  const module = `// Written by content-css.spec.ts from src/content/*.css, which plain Node cannot import.\nexport const CONTENT_CSS =\n  ${JSON.stringify(css)};\n`;
  if (process.env['UPDATE_CSS']) writeFileSync(join(__dirname, 'content-css.ts'), module);
  else expect(CONTENT_CSS).toBe(css);
});
