import fc from 'fast-check';

// Random documents and what makes one well formed, for the commands' own tests and the browser's.

const line = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom('ab', 'cd ef', 'g') },
  { weight: 1, arbitrary: fc.constant('<br>') },
  {
    weight: 4,
    arbitrary: fc.constantFrom(
      '<strong>hi jk</strong>',
      'l <strong>m<em>n</em></strong><em>o</em> p',
      '<span style="color: #ff0000;">qr</span>s',
      't <a href="/u">uv</a> w',
      '<a href="/y">yz</a>',
      'a<code>bc</code>',
      'd <span contenteditable="false">EF</span> g',
      '<span contenteditable="false">H</span>',
      'i<br>j',
    ),
  },
);

const inside = (tag: string, content = line) => content.map((html) => `<${tag}>${html}</${tag}>`);

const several = (each, maxLength = 2) =>
  fc.array(each, { minLength: 1, maxLength }).map((parts) => parts.join(''));

const listOf = (item) => fc.oneof(...['ul', 'ol'].map((tag) => inside(tag, several(item, 3))));

const flatList = listOf(inside('li'));
const withSublist = fc.tuple(line, flatList).map((parts) => parts.join(''));

const row = inside(
  'tr',
  fc.tuple(inside('td'), inside('td')).map((cells) => cells.join('')),
);

export const EVERYDAY_BLOCKS = [
  inside('p'),
  inside('p'),
  inside('h2'),
  flatList,
  listOf(inside('li', fc.oneof(line, withSublist))),
  inside('blockquote', several(inside('p'))),
  inside('pre', fc.constantFrom('kl', 'm n\n  o')),
  inside('table', inside('tbody', several(row))),
];

export const RARE_BLOCKS = [
  fc.constantFrom('<hr>', '<div contenteditable="false">W</div>', '<h2 id="h">id</h2>'),
  line.map((html) => `<figure><img src="/a.png"><figcaption>${html}</figcaption></figure>`),
  fc.oneof(line, several(inside('p'))).map((html) => `<div class="box">${html}</div>`),
  inside(
    'dl',
    fc.tuple(inside('dt'), inside('dd')).map((parts) => parts.join('')),
  ),
  listOf(inside('li', several(fc.oneof(...EVERYDAY_BLOCKS.slice(0, 3), inside('pre'))))),
  inside('blockquote', fc.oneof(line, flatList)),
  inside('table', inside('tbody', inside('tr', inside('td', fc.oneof(...EVERYDAY_BLOCKS))))),
];

/** Three of these blocks. An id comes once at most. */
export const documentOf = (blocks) =>
  fc
    .array(fc.oneof(...blocks), { minLength: 3, maxLength: 3 })
    .map((parts) => parts.join('').replace(/(?<= id="h".*) id="h"/gs, ''));

/** What is wrong with the nesting under a root. It uses nothing around it, so that it can run in a page. */
export function faultsIn(root: Element): string[] {
  const lines = 'p, h1, h2, h3, h4, h5, h6, pre';
  const blocks = `${lines}, ul, ol, li, dl, blockquote, table, hr, div, figure`;
  const selectors = [
    `:is(${lines}, strong, em, a, span, code) :is(${blocks})`,
    ':is(ul, ol) > :not(li)',
    ':not(ul, ol) > li',
    ':not(dl) > :is(dt, dd)',
    'tr > :not(td, th)',
    'a a',
    `:is(${lines}, ul, ol, li, dl, dt, dd, blockquote, table, tbody, thead, tr, td, th, a, code):empty`,
  ];
  const ids = [...root.querySelectorAll('[id]')].map(({ id }) => id);
  const isLoose = (parent) =>
    [...parent.childNodes].some((node) => node.nodeType === 3 && node.data.trim());
  return [
    ...selectors.filter((selector) => root.querySelector(`:scope ${selector}`)),
    ...ids.filter((id, index) => ids.indexOf(id) < index).map((id) => `#${id} twice`),
    ...[root, ...root.querySelectorAll('ul, ol, dl, table, tbody, tr')]
      .filter(isLoose)
      .map(({ localName }) => `text in ${localName}`),
  ];
}
