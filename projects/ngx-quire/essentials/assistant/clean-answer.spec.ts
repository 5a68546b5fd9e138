import fc from 'fast-check';
import { cleanAnswer } from './clean-answer';
import { readPassage } from './passage';

const PICTURE = '<img src="/own.png" alt="Cat">';
const passage = readPassage(
  `<p class="lead" style="color: red;">a ${PICTURE}<a href="/own">b</a></p><p style="background: url(/x);">c</p>`,
  'Picture',
);
const clean = (answer, isComplete = true) => cleanAnswer(answer, passage, isComplete);

it('hands the model a stand-in for each picture, and puts the picture back', () => {
  expect(passage.html).toContain('a <span data-keep="0">Cat</span><a');
  expect(passage.text).toBe('a Catb\nc');
  expect(clean('x<span data-keep="0"><b>Dog</b></span><span data-keep="7">y</span>')).toMatchObject(
    {
      html: `x${PICTURE}y`,
      preview: 'x<span data-keep="0">Cat</span>y',
      dropsObjects: false,
    },
  );
  expect(clean('x').dropsObjects).toBe(true);
});

it.each([
  ['<p class="lead" style="color: red;" id="x">a</p>', '<p class="lead" style="color: red;">a</p>'],
  ['<p class="other" style="position: fixed">a</p>', '<p>a</p>'],
  ['<p style="background: url(/x);">a</p>', '<p>a</p>'],
  ['<ins data-inserted="x">a</ins><font>b</font><script>c</script>', 'ab'],
  ['<span contenteditable="false" data-quire-atom="1" data-widget="x">a</span>', '<span>a</span>'],
  ['<a href="javascript:go()">a</a><a href="/new" ping="/p">b</a>', '<a>a</a><a href="/new">b</a>'],
  [
    '<pre><code class="language-js">a</code></pre>',
    '<pre><code class="language-js">a</code></pre>',
  ],
  ['```html\n<p>a</p>\n```\n', '<p>a</p>'],
  ['1 < 2\nand\n\nmore', '<p>1 &lt; 2<br>and</p><p>more</p>'],
])('cleans %j', (answer, html) => expect(clean(answer).html).toBe(html));

it('spells out a new address in the preview, and links to none', () =>
  expect(clean('<a href="/own">a</a><a href="/new">b</a>').preview).toBe(
    '<a>a</a><a data-address="/new">b</a>',
  ));

it.each(['a <', 'a </', 'a <stro', 'a &am', 'a <a href="/x'])(
  'shows no half of markup in %j',
  (answer) => expect(clean(answer, false).preview).toBe('a'),
);

it.each(['', '``', '```ht', '<p> </p>', '<img src="/x">'])('finds nothing in %j', (answer) =>
  expect(clean(answer, false).isEmpty).toBe(true),
);

it('leaves nothing that loads or runs, wherever an answer is cut off', () => {
  const parts = [
    ...['img', 'image', 'iframe', 'video', 'embed', 'script', 'input'].map(
      (tag) => `<${tag} src="/leak">`,
    ),
    ...['link rel="stylesheet"', 'base', 'use', 'area'].map((tag) => `<${tag} href="/leak">`),
    ...'svg math style noscript textarea table td p a select template form'
      .split(' ')
      .flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
    '<table background="/leak">',
    '<p style="background: url(/leak)" onclick="leak()">',
    '<a title="</noscript><img src=/leak>">',
    '<meta http-equiv="refresh" content="0; url=/leak">',
    '<object data="/leak">',
    '&lt;img src=/leak&gt;',
    '<!--',
    '-->',
  ];
  const answers = fc.array(fc.constantFrom(...parts), { maxLength: 8 }).map((all) => all.join('x'));
  fc.assert(
    fc.property(answers, fc.nat(200), (answer, length) => {
      for (const { preview, html } of [clean(answer), clean(answer.slice(0, length), false)]) {
        const { body } = new DOMParser().parseFromString(`<body>${preview}${html}`, 'text/html');
        for (const element of body.querySelectorAll('*')) {
          expect(element.localName).toMatch(/^(?:p|a|table|tbody|tr|td)$/);
          expect(element.getAttributeNames()).toEqual([]);
        }
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
