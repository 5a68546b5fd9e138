import fc from 'fast-check';
import { anyHtml, check, dom } from './html.spec-helper';
import { openTag, unescapeHtml } from './markup';
import { serialize } from './serialize';
import { parseTree, sourceOf } from './tag-tree';
import {
  attributeIn,
  attributesIn,
  mapTokens,
  splitTag,
  stripTags,
  tokenize,
  withoutAttributes,
} from './tokens';

const madeOf = (...parts) => fc.array(fc.constantFrom(...parts)).map((all) => all.join(''));
const awkward = madeOf(...'<>"\'=/& \n\u00a0a', '<p', '</p>', ' id="', '&amp;');

describe('tokenize', () => {
  it.each([
    ['<P title="a>b">c</P>', ['start p', 'text ', 'end p']],
    ['a < b<br>', ['text ', 'start br']],
    ['<p>a<img alt="b><br>', ['start p', 'text ']],
  ])('reads %j', (html, expected) => {
    expect(Array.from(tokenize(html), ({ kind, name }) => `${kind} ${name}`)).toEqual(expected);
  });

  it('loses nothing of any string', () => {
    check(fc.property(awkward, (html) => mapTokens(html, ({ source }) => source) === html));
  });

  it('takes a million tags that are cut off as one text', () => {
    expect([...tokenize('<a '.repeat(1e6))]).toHaveLength(1);
  });

  it('finds the elements and the text that a parser finds in canonical HTML', () => {
    check(
      fc.property(anyHtml, (source) => {
        const html = serialize(dom(source));
        const root = dom(html);
        const tags = [...tokenize(html)].filter(({ kind }) => kind === 'start');
        expect(tags.map(({ name }) => name)).toEqual(
          Array.from(root.querySelectorAll('*'), ({ localName }) => localName),
        );
        expect(unescapeHtml(stripTags(html.replaceAll('<pre>\n', '')))).toBe(root.textContent);
        expect(parseTree(html).nodes.map(sourceOf).join('')).toBe(html);
      }),
      100,
    );
  });

  it('reads back any attributes', () => {
    const attributes = fc.dictionary(
      fc.constantFrom('id', 'title', 'data-id', 'xml:lang'),
      awkward,
    );
    check(
      fc.property(attributes, (values) => {
        const entries = Object.entries(values);
        const tag = openTag('p', entries);
        expect([...tokenize(tag)]).toEqual([{ kind: 'start', name: 'p', source: tag }]);
        const read = attributesIn(splitTag(tag).attributes);
        expect(read.map(({ name, value }) => [name, value])).toEqual(entries);
        expect(attributeIn(tag, 'id')).toBe(values['id']);
        expect(withoutAttributes(tag, (name) => name === 'id')).toBe(
          openTag(
            'p',
            entries.filter(([name]) => name !== 'id'),
          ),
        );
      }),
    );
  });
});
