import { tests } from 'commonmark-spec';
import fc from 'fast-check';
import { fromMarkdown } from 'ngx-quire/document/markdown';
import { markdownWriter } from './markdown-writer';
import { documents, meaningOf, signsOf, soup } from './round-trip.spec-helper';
import { toMarkdown } from './to-markdown';

/** `RUNS=20` tries twenty times as many, and `SEED` others. */
const check = (property, runs) =>
  fc.assert(property, {
    seed: Number(process.env['SEED'] ?? 1),
    numRuns: runs * Number(process.env['RUNS'] ?? 1),
  });

const MODES = ['html', 'drop'] as const;

describe('a round trip through Markdown', () => {
  it('gives the same document', () => {
    check(
      fc.property(documents(), (html) => {
        expect(meaningOf(fromMarkdown(toMarkdown(html)))).toBe(meaningOf(html));
      }),
      200,
    );
  });

  it('without HTML keeps every sign, and warns of any other loss', () => {
    check(
      fc.property(documents({ hasChanges: false }), (html) => {
        const onWarning = jest.fn();
        const back = fromMarkdown(toMarkdown(html, { unsupported: 'drop', onWarning }), {
          html: 'text',
        });
        expect(signsOf(back).replaceAll('https://www.youtube-nocookie.com/embed/a', '')).toBe(
          signsOf(html),
        );
        if (onWarning.mock.calls.length === 0) expect(meaningOf(back)).toBe(meaningOf(html));
      }),
      150,
    );
  });

  it.each(MODES)('keeps every sign of misnested HTML with %s', (unsupported) => {
    // A caption moves before its table.
    const sorted = (html) => [...signsOf(html)].sort().join('');
    check(
      fc.property(soup, (html) => {
        const options = { html: unsupported === 'html' ? 'keep' : 'text' } as const;
        expect(sorted(fromMarkdown(toMarkdown(html, { unsupported }), options))).toBe(sorted(html));
      }),
      200,
    );
  });

  it("keeps the meaning of CommonMark's examples", () => {
    // What the examples' own HTML has, and Markdown has a usual form for.
    const usual = (html) => meaningOf(html.replace(/<(\/?)del>/g, '<$1s>').replace(/ alt=""/g, ''));
    for (const { markdown } of tests) {
      const html = fromMarkdown(markdown.replaceAll('→', '\t'));
      const back = fromMarkdown(toMarkdown(html));
      if (html.includes('<div>')) expect(signsOf(back)).toBe(signsOf(html));
      else expect(usual(back)).toBe(usual(html));
    }
  });
});

describe('markdownWriter', () => {
  const block = fc.oneof(
    documents(),
    soup,
    soup.map((html) => `<div>${html}</div>`),
    fc.constantFrom('<ul><li>a</li></ul>', '<ol><li>a</li></ol>', '<p><br></p>', '<p>a</p>'),
  );

  it.each(MODES)('gives what toMarkdown gives after each edit with %s', (unsupported) => {
    check(
      fc.property(fc.array(fc.tuple(block, fc.nat(), fc.nat(1)), { maxLength: 5 }), (edits) => {
        const heard = [];
        const expected = [];
        const write = markdownWriter({ unsupported, onWarning: (warning) => heard.push(warning) });
        const onWarning = (warning) => expected.push(warning);
        const blocks = [];
        for (const [added, at, removed] of edits) {
          blocks.splice(at % (blocks.length + 1), removed, added);
          for (const html of [blocks.join(''), blocks.join('').replace('>a', '>a*')])
            expect(write(html)).toBe(toMarkdown(html, { unsupported, onWarning }));
        }
        expect(heard).toEqual(expected);
      }),
      40,
    );
  });

  it('changes the marker of an unchanged list when another comes to stand before it', () => {
    const write = markdownWriter();
    expect(write('<ul><li>a</li></ul><p>b</p><ul><li>c</li></ul>')).toBe('- a\n\nb\n\n- c');
    expect(write('<ul><li>a</li></ul><ul><li>c</li></ul>')).toBe('- a\n\n* c');
  });

  it('refuses what is too deep, and then goes on', () => {
    const write = markdownWriter();
    expect(() => write(`<p>a</p>${'<div>'.repeat(20_000)}a${'</div>'.repeat(20_000)}`)).toThrow(
      '200 levels',
    );
    expect(() => write(`<p>a</p>${'<div>'.repeat(20_000)}b${'</div>'.repeat(20_000)}`)).toThrow(
      '200 levels',
    );
    expect(write('<p>a</p><p>b</p>')).toBe('a\n\nb');
  });
});
