import createPurifier from 'dompurify';
import fc from 'fast-check';
import { mostly } from '../html.spec-helper';
import { isOrdinary } from './ordinary';
import { sanitize } from './sanitizer';

const purifier = createPurifier(window);

const name = mostly('p a img table tr td li ul pre b br col'.split(' '), ['svg', 'script', 'P']);
const attribute = fc
  .tuple(
    mostly(['href', 'src', 'id', 'class', 'data-a', 'style'], ['onclick', 'is', 'popover']),
    mostly(
      ['a', '', '/a?b&amp;c', 'https://a.example/', '&quot;a&quot;', "'", 'data:image/png,a'],
      ['javascript:a', 'java\tscript:a', '&#106;avascript:a', ' a', 'cookie', '-->', '&lt;/style'],
    ),
  )
  .map(([key, value]) => ` ${key}="${value}"`);
const html = fc
  .array(
    fc.oneof(
      fc
        .tuple(name, fc.array(attribute, { maxLength: 2 }))
        .map(([tag, all]) => `<${tag}${all.join('')}>`),
      name.map((tag) => `</${tag}>`),
      mostly(['a', ' ', '\n', '&lt;b&gt;', '>', '"'], ['<', '<p a=b>', '<p a="', '\0']),
    ),
    { maxLength: 12, size: 'max' },
  )
  .map((parts) => parts.join(''));

describe('Ordinary HTML', () => {
  it('comes out as it would from DOMPurify', () => {
    fc.assert(
      fc.property(html, (given) => {
        fc.pre(isOrdinary(given, purifier));
        const quick = sanitize(given, []);
        // An element that is not ordinary has DOMPurify walk it all.
        const walked = sanitize(`<q></q>${given}`, []);
        expect(`<q></q>${quick.body.innerHTML}`).toBe(walked.body.innerHTML);
        expect(quick.removed).toEqual(walked.removed);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('has only known tags, spelt as they are stored, with allowed attributes', () => {
    expect(isOrdinary('<p id="a"><a href="/b?c&amp;d">e</a><br></p>', purifier)).toBe(true);
    const others = ['<svg>', '<p a=b>', '<p onclick="a">', '<a href="javascript:a">', 'a <'];
    expect(others.filter((each) => isOrdinary(each, purifier))).toEqual([]);
  });
});
