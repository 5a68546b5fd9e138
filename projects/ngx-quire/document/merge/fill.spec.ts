import fc from 'fast-check';
import { fillMergeFields } from './public-api';

const chip = (name) =>
  `<span contenteditable="false" data-quire-atom="1" data-value="{&quot;name&quot;:&quot;${name}&quot;}" data-widget="merge-field">{{${name}}}</span>`;
const parse = (html) => new DOMParser().parseFromString(html, 'text/html').body;
const SIGNS = [
  ...'<>"\'&;=/:# {}$',
  '{{b}}',
  '&lt;',
  'img',
  'script',
  'javascript:',
  '$&',
  '\ud800',
];
const texts = fc.array(fc.constantFrom(...SIGNS), { maxLength: 12 }).map((all) => all.join(''));

describe('fillMergeFields', () => {
  it.each([
    [`<p><b>${chip('a')}</b>!</p>`, { a: 'A & <B>' }, '<p><b>A &amp; &lt;B&gt;</b>!</p>'],
    [`${chip('a')} ${chip('b')} ${chip('c')}|`, { a: 0, b: false, c: null }, '0 false |'],
    [chip('a'), { a: 'x\r\ny\nz' }, 'x<br>y<br>z'],
    [`${chip('a.b')} {{a.c.0}} {{x.y}}`, { a: { b: 1, c: [2] }, 'x.y': 3 }, '1 2 3'],
    ['{{ a }} {{straße}} {{other}} {{a b}}', { a: 1, straße: 2 }, '1 2 {{other}} {{a b}}'],
    [
      `<pre><code>{{a}}</code>{{a}}${chip('a')}</pre>{{a}}`,
      { a: 1 },
      '<pre><code>{{a}}</code>{{a}}1</pre>1',
    ],
    [`${chip('a')}{{a}}`, { a: '{{b}}', b: 'secret' }, '{{b}}{{b}}'],
    ['{{constructor}} {{a.length}}', { a: 'text' }, '{{constructor}} {{a.length}}'],
    [
      `<SPAN data-widget=merge-field data-value='{"name":"a"}'><span>x</span>y</SPAN>z`,
      { a: 1 },
      '1z',
    ],
    [
      '<span data-widget="merge-field" data-value="{">{{a}}</span>',
      { a: 1 },
      '<span data-widget="merge-field" data-value="{">1</span>',
    ],
    ['<{{a}}', { a: 'img src=x' }, '&lt;img src=x'],
  ])('fills %s', (html, values, filled) => expect(fillMergeFields(html, values)).toBe(filled));

  it.each([
    ['<a href="/u/{{a}}?x=1&amp;y={{a}}">', 'a/b&c', '<a href="/u/a%2Fb%26c?x=1&amp;y=a%2Fb%26c">'],
    ['<a href="/%7B%7Ba%7D%7D">', 'x y', '<a href="/x%20y">'],
    ['<a href="{{a}}">', 'https://x.test/?a=1&b="', '<a href="https://x.test/?a=1&amp;b=&quot;">'],
    ['<a href="mailto:{{a}}">', 'a+b@x.test?bcc=c', '<a href="mailto:a+b@x.test%3Fbcc%3Dc">'],
    ['<a href="{{a}}">', ' java\tscript:go()', '<a >'],
    ['<a href="{{a}}&colon;go()">', 'javascript', '<a >'],
    ['<a href="java{{a}}:go()">', 'script', '<a >'],
    ['<img src="{{a}}">', 'data:text/html,x', '<img >'],
    [
      `<img alt='"{{a}}' title={{a}}>`,
      `' onload="x`,
      `<img alt="&quot;' onload=&quot;x" title="' onload=&quot;x">`,
    ],
  ])('fills the attributes of %s', (html, a, filled) =>
    expect(fillMergeFields(html, { a })).toBe(filled),
  );

  it('leaves alone what could not hold mere text', () => {
    const html =
      '<p style="color: {{a}}" onclick="{{a}}" data-x="{{a}}"></p><script>{{a}} < 1</script>' +
      '<style>{{a}}</style><!-- {{a}} --><iframe src="{{a}}" srcdoc="{{a}}"></iframe>';
    expect(fillMergeFields(html, { a: 1 })).toBe(html);
  });

  it('names the fields that have no value, unless told what to write', () => {
    const html = `${chip('a')}<a href="/{{b}}">${chip('a')}</a>`;
    expect(() => fillMergeFields(html, {})).toThrow('have no value: a, b.');
    expect(fillMergeFields(html, {}, { missing: (name) => `<${name}>` })).toBe(
      '&lt;a&gt;<a href="/%3Cb%3E">&lt;a&gt;</a>',
    );
  });

  it('refuses what is no text', () => {
    expect(() => fillMergeFields(chip('a'), { a: new Date() })).toThrow('"a" is no string');
    expect(() => fillMergeFields(null, {})).toThrow('takes a string of HTML');
    expect(() => fillMergeFields('', undefined)).toThrow('an object of values');
  });

  it('keeps any value as text', () => {
    const html = `<p title="{{a}}">${chip('a')}|{{a}}<a href="/?q={{a}}"></a><a href="{{a}}"></a></p>`;
    fc.assert(
      fc.property(texts, (a) => {
        const body = parse(fillMergeFields(html, { a, b: 'secret' }));
        const [line, query, whole, ...others] = body.querySelectorAll('*');
        expect(others).toEqual([]);
        expect([line.textContent, line.title]).toEqual([`${a}|${a}`, a]);
        expect(new URL(query.href).searchParams.get('q')).toBe(a.replaceAll('\ud800', '\ufffd'));
        expect(whole.protocol).not.toBe('javascript:');
        expect(whole.getAttributeNames().filter((name) => name !== 'href')).toEqual([]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('lets no value add markup to broken HTML', () => {
    const parts = [
      ...'<>"\'= /',
      '<p',
      '<a ',
      '</a>',
      'title=',
      'href=',
      '<!--',
      '-->',
      '{{a}}',
      chip('a'),
    ];
    const sources = fc.array(fc.constantFrom(...parts), { maxLength: 10 });
    fc.assert(
      fc.property(sources, (source) => {
        const a = `b onx=1 "' onx=1 --><b onx=1>`;
        expect(parse(fillMergeFields(source.join(''), { a })).querySelector('[onx]')).toBeNull();
      }),
      { seed: 1, numRuns: 1500 },
    );
  });
});
