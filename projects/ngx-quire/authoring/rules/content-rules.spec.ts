import fc from 'fast-check';
import { ɵserialize as serialize } from 'ngx-quire/document';
import { ɵsanitize as sanitize } from 'ngx-quire/document/safe';
import { widget } from '../../document/html.spec-helper';
import { applyContentRules } from './apply-rules';
import { filtersFor, provideContentRules } from './content-rules';
import { ContentRuleError } from './parse-rules';

const apply = (validElements, html) => applyContentRules(html, { validElements });

it.each([
  [
    'a[href|target=_blank],strong/b,div[align],br',
    '<div align="right" id="x"><a href="/a" title="t"><b>a</b></a><br><i>b</i></div>',
    '<div align="right"><a href="/a" target="_blank"><strong>a</strong></a><br>b</div>',
  ],
  ['p', widget(1, 'div', '<p>a</p>'), '<p>a</p>'],
  ['p,-div[contenteditable]', widget(1, 'div', ''), widget(1, 'div', '')],
  ['p,img[src|border:0]', '<img src="a" border="3">', '<p><img src="a" border="0"></p>'],
  ['p,img[src|border~0]', '<img src="a" border="3">', '<p><img src="a" border="0"></p>'],
  [
    'p,a[href|target<_blank?_self]',
    '<a href="a" target="_top">a</a><a href="b" target="_self">b</a>',
    '<p><a href="a">a</a><a href="b" target="_self">b</a></p>',
  ],
  ['p[dir<ltr?rtl|xml:lang|lang]', '<p dir="up" lang="de">a</p>', '<p lang="de">a</p>'],
  [
    'p,!span[class]',
    '<p><span id="x">a</span><span class="y">b</span></p>',
    '<p>a<span class="y">b</span></p>',
  ],
  ['p,+a[id]', '<p><a id="x"></a>b</p>', '<p><a id="x"></a>b</p>'],
  ['p,b/strong,i', '<p><strong>a</strong><em>b</em></p>', '<p><b>a</b><i>b</i></p>'],
  ['p,strong', '<p><b>a</b></p>', '<p><strong>a</strong></p>'],
  [
    '@[id|class],p[-id],h1',
    '<p id="x" class="c">a</p><h1 id="y">b</h1>',
    '<p class="c">a</p><h1 id="y">b</h1>',
  ],
  ['p[-data-*]', '<p data-a="1" aria-label="b">a</p>', '<p aria-label="b">a</p>'],
  [
    ' p , \n strong [ class | id ] , ',
    '<p><strong id="x">a</strong></p>',
    '<p><strong id="x">a</strong></p>',
  ],
  ['p[title=a, "b" & <c>]', '<p>a</p>', '<p title="a, &quot;b&quot; &amp; &lt;c&gt;">a</p>'],
  [
    'p[id={$uid}]',
    '<p id="mce_4">a</p><p>b</p><p>c</p>',
    '<p id="mce_4">a</p><p id="mce_5">b</p><p id="mce_6">c</p>',
  ],
])('%s', (rules, html, expected) => {
  expect(apply(rules, html)).toBe(expected);
  expect(apply(rules, expected)).toBe(expected);
});

it.each([
  [
    'p',
    '<h1>a</h1><ul><li>b</li><li>c<ul><li>d</li></ul></li></ul>',
    '<p>a</p><p>b</p><p>c</p><p>d</p>',
  ],
  ['p', '<p>a<br>b</p>', '<p>a b</p>'],
  ['strong', '<p>a</p><p>b</p>', 'a b'],
  ['br', '<p>a</p><p></p><h1>b</h1>', 'a<br><br>b'],
  ['blockquote,br', '<blockquote><p>a</p><p>b</p></blockquote>', '<blockquote>a<br>b</blockquote>'],
  ['p,ul', '<ul><li>a</li><li>b</li></ul>', '<p>a</p><p>b</p>'],
  ['p,td,li', '<table><tr><td>a</td><td>b</td></tr></table>', '<p>a</p><p>b</p>'],
  [
    'table,tr,td',
    '<table><tr><th>a</th><td>b</td></tr></table>',
    '<table><tr><td>a</td><td>b</td></tr></table>',
  ],
])('keeps words apart and structure whole under %s', (rules, html, expected) => {
  expect(apply(rules, html)).toBe(expected);
});

it('converts addresses, and says in which direction', () => {
  const convertUrl = (url, { isOutput, attribute }) =>
    attribute === 'href' ? url : isOutput ? url.replace('https://cdn', '') : `https://cdn${url}`;
  const { input } = filtersFor({ convertUrl });
  expect(input.apply('<img src="/a?b&amp;c">')).toBe('<img src="https://cdn/a?b&amp;c">');
  expect(applyContentRules('<img src="/a?b&amp;c">', { convertUrl })).toBe(
    '<p><img src="/a?b&amp;c"></p>',
  );
});

it.each([
  ['p,a[href', 8, 'expected "|" or "]" after "p,a[href", but found the end'],
  ['p,a[href,b', 8, 'but found ","'],
  ['p strong', 2, 'expected a comma'],
  ['p,/b', 2, "expected an element's name"],
  ['a[=x]', 2, "expected an attribute's name"],
  ['a[href]]', 7, 'but found "]"'],
])('names the position of the fault in %s', (extendedValidElements, position, problem) => {
  const provide = () => provideContentRules({ extendedValidElements });
  expect(provide).toThrow(ContentRuleError);
  expect(provide).toThrow(`extendedValidElements, at position ${position}: `);
  expect(provide).toThrow(problem);
});

it('refuses HTML past the limits', () => {
  expect(() => apply('p', '<div>'.repeat(201))).toThrow('more than 200 levels');
});

const pick = (text) => fc.constantFrom(...text.split(' '));
const element = pick(
  'p a b strong span div img li ul table tr td br h1 script iframe svg style * @',
);
const rule = fc
  .tuple(
    pick('  - # ! +'),
    fc.array(element, { minLength: 1, maxLength: 2 }),
    fc.array(
      fc.tuple(
        pick('  ! -'),
        pick('href src id class onclick onerror srcdoc * formaction xlink:href'),
        pick('  =x =javascript:alert(1) :javascript:alert(1) ~data:text/html,x ="><script> <x?y'),
      ),
      { maxLength: 3 },
    ),
  )
  .map(
    ([prefix, names, all]) =>
      `${prefix}${names.join('/')}[${all.map((each) => each.join('')).join('|')}]`,
  );
const rules = fc.array(rule, { minLength: 1, maxLength: 8 }).map((all) => all.join());
const markup = fc
  .array(
    fc.constantFrom(
      ...'<p> </p> <b> </b> <ul><li> <li> </ul> <table><tr><td> <td> </table> <h1> </h1> <br> </a> word &lt; &nbsp;'.split(
        ' ',
      ),
      ' ',
      '<a href="/a" onclick="x()">',
      '<span class="c" id="i">',
      '<img src="data:image/png;base64,AA" href="data:text/html,x">',
      '<svg><a href="/x"><text>t</text></a></svg>',
      '<script>x()</script>',
    ),
    { maxLength: 24 },
  )
  .map((parts) => parts.join(''));

it('lets no script in, whatever the rules and the converter say', () => {
  fc.assert(
    fc.property(rules, markup, (validElements, html) => {
      const value = applyContentRules(html, {
        validElements,
        convertUrl: () => 'java\tscript:x()',
      });
      expect(sanitize(value, []).removed).toEqual([]);
    }),
    { seed: 5, numRuns: 400 },
  );
});

it('gives the same value key by key as from scratch', () => {
  const edits = fc.array(
    fc.tuple(
      fc.nat(),
      fc.nat(4),
      markup.map((html) => html.slice(0, 40)),
    ),
    { maxLength: 8 },
  );
  fc.assert(
    fc.property(rules, markup, edits, (validElements, first, changes) => {
      const { output } = filtersFor({ validElements });
      let html = first;
      for (const [place, length, inserted] of changes) {
        const at = place % (html.length + 1);
        html = serialize(sanitize(html.slice(0, at) + inserted + html.slice(at + length), []).body);
        expect(output.apply(html)).toBe(filtersFor({ validElements }).output.apply(html));
      }
    }),
    { seed: 6, numRuns: 200 },
  );
});

it('looks again only at the elements that changed', () => {
  const convertUrl = jest.fn((url) => url);
  const { output } = filtersFor({ convertUrl });
  const list = (text) =>
    `<ul>${'<li><a href="a">a</a></li>'.repeat(50)}<li>${text}</li><li><a href="b">b</a></li></ul>`;
  output.apply(list('x'));
  convertUrl.mockClear();
  expect(output.apply(list('xy</li><li>z'))).toBe(list('xy</li><li>z'));
  expect(convertUrl).not.toHaveBeenCalled();
});
