import fc from 'fast-check';

export function dom(html: string): HTMLElement {
  const root = document.createElement('div');
  root.innerHTML = html;
  return root;
}

export const mostly = (usual, rare) =>
  fc.oneof(
    { arbitrary: fc.constantFrom(...usual), weight: 12 },
    { arbitrary: fc.constantFrom(...rare), weight: 1 },
  );

/** An inline widget, or with `div` a block. */
export const widget = (
  value = 1,
  tag = 'span',
  fallback = tag === 'div'
    ? `<address>w${value}</address><address>x</address>`
    : `w<em>${value}</em>`,
) =>
  `<${tag} contenteditable="false" data-quire-atom="1" data-value="${value}" data-widget="w">${fallback}</${tag}>`;

const WORDS = ['a', 'bc', ' ', '  ', '\n', '&nbsp;', '&amp;', '&lt;', 'é', 'e\u0301', '👍🏽', '北京'];
const INLINE_TAGS = [
  'b',
  'em',
  'u',
  'code',
  'span',
  'span class="x"',
  'span style="color: red"',
  'span style="font-size:12px;color:#00F"',
];

const wrap = ([tag, inner]) => `<${tag}>${inner}</${tag.split(' ')[0]}>`;
const some = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));

/** Any HTML, with some more objects, inline tags and blocks of text besides the usual ones. */
export function htmlWith(objects = [], inlineTags = [], blockTags = []) {
  const inline = (depth) =>
    some(
      fc.oneof(
        {
          weight: 4,
          arbitrary: fc.constantFrom(
            ...WORDS,
            '<br>',
            '<img src="a.png">',
            widget(),
            widget(2),
            ...objects,
          ),
        },
        ...(depth
          ? [fc.tuple(fc.constantFrom(...INLINE_TAGS, ...inlineTags), inline(depth - 1)).map(wrap)]
          : []),
      ),
      5,
    );

  const blocks = (depth) =>
    some(
      fc.oneof(
        fc
          .tuple(fc.constantFrom('p', 'h2', 'pre', 'p class="x"', ...blockTags), inline(3))
          .map(wrap),
        inline(1),
        fc.constantFrom('<hr>', widget(1, 'div'), widget(2, 'div')),
        ...(depth
          ? [
              blocks(depth - 1).map((inner) => `<blockquote>${inner}</blockquote>`),
              blocks(depth - 1).map((inner) => `<ul><li>${inner}</li><li>a</li></ul>`),
              blocks(depth - 1).map(
                (inner) => `<table><tr><td>${inner}</td><td></td></tr></table>`,
              ),
            ]
          : []),
      ),
      5,
    );

  return blocks(2);
}

export const anyHtml = htmlWith();

export const check = (property, numRuns = 300) => fc.assert(property, { seed: 1, numRuns });
