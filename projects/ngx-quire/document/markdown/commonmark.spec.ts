import { tests } from 'commonmark-spec';
import { serialize } from '../serialize';
import { dom } from '../html.spec-helper';
import { fromMarkdown } from './from-markdown';

/** The examples that differ by design, under their reasons. */
const DIFFERENCES = {
  /** A tag that is not on the allow-list, or is cut off, shows as text. */
  tagAsText: [
    150, 156, 157, 158, 163, 170, 171, 172, 173, 176, 178, 180, 181, 182, 201, 491, 524, 536, 613,
    614, 615, 617, 623, 627, 628, 629,
  ],
  /** An attribute that is not on the allow-list goes. */
  attributeRemoved: [169],
  /** An address whose scheme a field would not keep shows as text. */
  schemeAsText: [596, 598, 599, 601],
  /** GitHub's Markdown links bare addresses. */
  bareAddress: [602, 608, 611, 612],
};

const withTabs = (text) => text.replaceAll('→', '\t');
const example = (number) => withTabs(tests[number - 1].markdown);
const expected = (number) => withTabs(tests[number - 1].html);

/** What a browser makes of HTML, less how code blocks, addresses and white space are spelt. */
function meaningOf(html) {
  const root = dom(html);
  for (const code of root.querySelectorAll('pre > code')) {
    code.parentElement.className = code.className;
    code.replaceWith(code.textContent.replace(/(?<=^|[^\n])\n$/, ''));
  }
  for (const name of ['href', 'src'])
    for (const element of root.querySelectorAll(`[${name}]`))
      element.setAttribute(
        name,
        decodeURI(element.getAttribute(name).replace(/%(?![\dA-F]{2})/g, '%25')),
      );
  return serialize(root);
}

const agrees = (number, options?) =>
  meaningOf(fromMarkdown(example(number), options)) === meaningOf(expected(number));

describe("the CommonMark spec's examples", () => {
  it('all mean what the spec says, but for those listed', () => {
    const different = tests.map(({ number }) => number).filter((number) => !agrees(number));
    expect(tests).toHaveLength(652);
    expect(different).toEqual(
      Object.values(DIFFERENCES)
        .flat()
        .sort((a, b) => a - b),
    );
  });

  it.each(DIFFERENCES.tagAsText)('%i shows a tag as text', (number) => {
    expect(dom(fromMarkdown(example(number))).textContent).toMatch(/<[a-z/?!]/i);
  });

  it.each(DIFFERENCES.schemeAsText)('%i shows its address as text', (number) => {
    expect(dom(fromMarkdown(example(number))).textContent).toBe(example(number).trim());
  });

  it.each(DIFFERENCES.bareAddress)('%i agrees without autolink', (number) => {
    expect(agrees(number, { autolink: false })).toBe(true);
  });
});
