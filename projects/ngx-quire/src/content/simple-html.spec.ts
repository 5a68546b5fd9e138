import fc from 'fast-check';
import { mostly } from '../../document/html.spec-helper';
import { render } from './rendering';
import { isSimpleHtml } from './simple-html';

const some = (part, maxLength) =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(''));
const within = (tag, inner) =>
  fc.tuple(tag, inner).map(([open, html]) => `<${open}>${html}</${open.split(' ')[0]}>`);

const text = some(
  mostly(
    ['a', 'b c', ' d', 'e ', '北京', '👍🏽', '&amp;', '&lt;b&gt;', '"', "'"],
    ['', ' ', '\n', '\u00a0', '&nbsp;', '\u200b', '\ufeff', '\ufdd0', '\0', '<', '>', '&', '&a;'],
  ),
  2,
);
const mark = mostly(
  ['strong', 'em', 'u', 's', 'a href="https://a.example/"', 'a href="http://b/?c=d&amp;e#f"'],
  ['b', 'a href="javascript:a"', 'a href="https://a/ b"', 'a href="https://a" onclick="b"', 'svg'],
);
const lines = some(fc.oneof(text, text, within(mark, text), fc.constant('<br>')), 4);
const html = some(
  fc.oneof(
    within(mostly(['p', 'h1', 'h6'], ['p id="cookie"', 'pre', 'li']), lines),
    within(fc.constantFrom('ul', 'ol'), some(within(fc.constant('li'), lines), 2)),
    mostly(['<p><br></p>'], ['a', '<p></p>', '<p>', '<ul></ul>']),
  ),
  3,
);

describe('Simple HTML', () => {
  it('is what the sanitiser would give, in a field and in a view', () => {
    fc.assert(
      fc.property(html.filter(isSimpleHtml), fc.boolean(), (given, isEditable) => {
        expect(render(given, [], isEditable)).toEqual({ html: given, removed: [] });
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it.each([
    '',
    '<h2>Plan</h2><p>a <strong>b</strong> &amp; c<br>d</p><p><br></p><ol><li>e</li></ol>',
    '<p>See <a href="https://a.example/b?c=d&amp;e">this</a>.</p>',
  ])('includes %j', (given) => {
    expect(isSimpleHtml(given)).toBe(true);
  });

  it.each([
    '<p onclick="a">b</p>',
    '<p><img src="a" onerror="b"></p>',
    '<p><a href="javascript:a">b</a></p>',
    '<p><a href="https://a"onclick="b">c</a></p>',
    '<p>a</p>\n<script>b</script>',
    '<p>a<!-- b --></p>',
  ])('excludes %j', (given) => {
    expect(isSimpleHtml(given)).toBe(false);
  });

  it('leaves a long value to the sanitiser', () => {
    const ofLength = (length) => `<p>${'a'.repeat(length - 7)}</p>`;
    expect([20_000, 20_001].map(ofLength).map(isSimpleHtml)).toEqual([true, false]);
  });
});
