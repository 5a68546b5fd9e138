import fc from 'fast-check';
import { ɵescapeText as escapeText, escapeHtml } from 'ngx-quire/document';
import { ɵcanonicalHtml as canonicalHtml } from 'ngx-quire/document/tree';
import { codeOf } from '../html/parts';
import { isBlock, partsOf } from '../html/shown';
import { attributeOf, createElement, createText, isText, parseHtml, textOf } from '../html/tree';
import { holderOfCode, isPlainText } from './blocks';

const SIGNS = [
  ...'\\`*_~<>&[]()!#-+=|:.,"\'@${}',
  ...[
    '**',
    '__',
    '~~',
    '```',
    '---',
    '===',
    '1.',
    '12)',
    '[ ]',
    '[x]',
    '[a]',
    '[^1]',
    '](u)',
    ']:',
  ],
  ...['&amp;', '&#35;', '<b>', '</p>', '<!--', '| - |', ':-', '{{a_b}}', '{{_a_}}'],
  ...['https://a.bc/d_e', 'www.a.bc', 'a@b.cd', 'mailto:a@b.cd', 'ftp://a.bc'],
];
const LETTERS = ['a', 'bc', '1', 'é', '北京', '「', '。', '€', '👍🏽', '𝒳'];
const SPACES = [' ', ' ', ' ', '  ', '\n', '\n\n', '\t', '\u00a0', '\u3000'];

const some = (part, maxLength, minLength = 0) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(''));
const one = (...values) => fc.constantFrom(...values);
const wrap = ([tag, inner]) => `<${tag}>${inner}</${tag.split(' ')[0]}>`;
const tagged = (tags, inner) => fc.tuple(one(...tags), inner).map(wrap);

const letters = some(fc.oneof(one(...SIGNS), one(...LETTERS), one(...SPACES)), 4, 1);
const text = letters.map(escapeText);
const value = letters.map(escapeHtml);
const address = fc.oneof(
  one('https://a.bc/d_e', 'mailto:a@b.cd', '/é/{{id}}', '#a', ''),
  value.map((path) => `/${path}`),
);

const STAMP = '2026-01-01T00:00:00.000Z u Ann';
const widget = (tag, name, data, fallback) =>
  `<${tag} contenteditable="false" data-quire-atom="1" data-value="${data}" data-widget="${name}">${fallback}</${tag}>`;
const PLAYER =
  '<iframe src="https://www.youtube-nocookie.com/embed/a" class="quire-embed" sandbox="allow-scripts allow-same-origin allow-presentation"></iframe>';

const object = fc.oneof(
  one(
    '<br>',
    '<br>',
    '<br>',
    '<img src="a.png" alt="" width="10">',
    '<a id="top"></a>',
    PLAYER,
    widget('span', 'merge-field', '{&quot;name&quot;:&quot;a_b&quot;}', '{{a_b}}'),
    '<span class="quire-mention" contenteditable="false" data-mention="1">@Ann</span>',
    '<sup><a href="#footnote-1" class="quire-footnote">1</a></sup>',
  ),
  fc.tuple(value, value).map(([src, alt]) => `<img src="/${src}" alt="${alt}">`),
  fc.tuple(value, text).map(([data, fallback]) => widget('span', 'w', data, `w${fallback}w`)),
);

const EMPHASIS = ['strong', 'em', 's'];
const OTHERS = ['u', 'sub', 'span class="x"', 'span style="color: #ff0000;"'];
const CHANGES = [`ins data-inserted="${STAMP}"`, `del data-deleted="${STAMP}"`];

/** Documents in all of Quire's markup, whose text looks like Markdown. */
export function documents({ hasChanges = true } = {}) {
  const others = hasChanges ? [...OTHERS, ...CHANGES] : OTHERS;
  const inline = (depth) =>
    depth === 0
      ? text
      : some(
          fc.oneof(
            { weight: 6, arbitrary: text },
            { weight: 5, arbitrary: tagged(EMPHASIS, inline(depth - 1)) },
            tagged(['code'], fc.oneof(text, inline(depth - 1))),
            tagged(others, inline(depth - 1)),
            object,
          ),
          3,
          1,
        );
  const unlinked = inline(3);
  const link = fc
    .tuple(
      address,
      fc.oneof(
        one('', '', ' target="_blank"'),
        value.map((title) => ` title="${title}"`),
      ),
      fc.oneof(inline(1), one('https://a.bc/d_e', 'a@b.cd')),
    )
    .map(
      ([href, more, inner]) =>
        `<a href="${href}"${more}>${inner.replace(/<\/?a\b[^>]*>/g, '')}</a>`,
    );
  const line = some(fc.oneof({ weight: 4, arbitrary: unlinked }, link, tagged(EMPHASIS, link)), 2);
  const row = (cell, inner) =>
    fc
      .tuple(inner, inner)
      .map(
        ([a, b]) =>
          `<tr><${cell}>${a}</${cell}><${cell} style="text-align: right;">${b}</${cell}></tr>`,
      );

  const blocks = (depth) => {
    const inner = depth > 0 ? blocks(depth - 1) : undefined;
    const content =
      inner &&
      fc.oneof(
        line,
        line,
        inner,
        fc.tuple(line, inner).map((parts) => parts.join('')),
      );
    const item =
      inner &&
      tagged(['li', 'li', 'li', 'li data-checked="true"', 'li data-checked="false"'], content);
    return some(
      fc.oneof(
        {
          weight: 5,
          arbitrary: tagged(['p', 'p', 'p', 'h1', 'h3', 'p style="text-align: center;"'], line),
        },
        tagged(['pre', 'pre class="language-js"'], fc.oneof(text, text, inline(1))),
        one('<hr>', '<hr class="quire-page-break">', '<p><br></p>', `<p>${PLAYER}</p>`),
        fc.oneof(
          line.map(
            (caption) => `<figure><img src="a.png"><figcaption>${caption}</figcaption></figure>`,
          ),
          fc.tuple(value, text).map(([data, fallback]) => widget('div', 'w', data, `w${fallback}`)),
          tagged(['p style="white-space: pre-wrap;"'], text),
        ),
        fc
          .tuple(row('th', line), some(row('td', line), 2))
          .map(([head, body]) => `<table><thead>${head}</thead>${body}</table>`),
        ...(inner
          ? [
              {
                weight: 3,
                arbitrary: tagged(
                  ['ul', 'ul', 'ol', 'ol start="9"', 'ol type="a"'],
                  some(item, 3, 1),
                ),
              },
              tagged(['blockquote', 'blockquote', 'div class="callout"'], inner),
              row('td', content).map(
                (cells) => `<table>${cells}<tr><td colspan="2">a</td></tr></table>`,
              ),
            ]
          : []),
      ),
      3,
      1,
    );
  };
  return blocks(2).map((html) => canonicalHtml(parseHtml(html)));
}

function normalized(nodes, marks) {
  return nodes.flatMap((node) => {
    const within = (tags, inner) =>
      tags.reduce((child, tag) => createElement(tag, {}, [child]), inner);
    const code = marks.filter((tag) => tag === 'code');
    if (isText(node))
      return node.value
        .split(/(\s+)/)
        .map((part, at) => within(at % 2 ? code : marks, createText(part)));
    const { tagName, attrs = [], childNodes = [] } = node;
    if (!tagName) return [];
    if (attributeOf(node, 'data-widget') === 'merge-field')
      return within(marks, createText(textOf(node)));
    if (EMPHASIS.includes(tagName) && attrs.length === 0)
      return normalized(childNodes, [...marks, tagName]);
    if (tagName === 'code' && !marks.includes('code'))
      return normalized(childNodes, ['code', ...marks]);
    if (tagName === 'code') return normalized(childNodes, marks);
    if (tagName === 'img')
      return within(
        marks.filter((tag) => tag !== 'code'),
        node,
      );
    // The newline at the end of code shows no line.
    if (tagName === 'pre' && holderOfCode(node).childNodes.every(isPlainText))
      return { ...node, childNodes: [createText(codeOf(node))] };
    let children = normalized(childNodes, marks);
    if (/^(?:li|blockquote)$/.test(tagName))
      children = partsOf(children).map((part) =>
        isBlock(part) ? part : createElement('p', {}, part),
      );
    if (attributeOf(node, 'data-checked') && children[0]?.nodeName !== 'p')
      children.unshift(createElement('p'));
    if (
      /^t[dh]$/.test(tagName) &&
      children.length === 1 &&
      children[0].nodeName === 'p' &&
      children[0].attrs.length === 0
    )
      children = children[0].childNodes;
    // An empty title says nothing.
    const kept = attrs.filter(({ name, value }) => name !== 'title' || value);
    return { ...node, attrs: kept, childNodes: children };
  });
}

/**
 * A value without the differences that docs/markdown.md names: emphasis on spaces, a paragraph
 * around the text of an item, a quote or a cell, and a merge field's chip.
 */
export const meaningOf = (html) =>
  canonicalHtml(
    createElement('body', {}, normalized(parseHtml(canonicalHtml(parseHtml(html))).childNodes, [])),
  );

/** The text that a reader sees, without its spaces. */
export const signsOf = (html) => parseHtml(html).childNodes.map(textOf).join('').replace(/\s/g, '');

const SOUP_TAGS =
  'p div span b i del a code pre ul ol li blockquote h2 table tr td th caption dl dd figure details summary font center label o:p';

/** Tags in any order, closed or not. */
export const soup = some(
  fc.oneof(
    { weight: 2, arbitrary: one(...SOUP_TAGS.split(' ')).map((name) => `<${name}>`) },
    one(...SOUP_TAGS.split(' ')).map((name) => `</${name}>`),
    one('<a href="/a">', '<br>', '<hr>', '<img src="a">', '<!-- a -->', '<li data-checked="true">'),
    { weight: 2, arbitrary: text },
  ),
  25,
);
