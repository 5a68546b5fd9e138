/** Longer values are rare in a form of many fields, and would deepen the pattern's stack. */
const LONGEST = 20_000;

const TEXT = '(?:[^<>&]|&(?:amp|lt|gt);)';
const LINK = `<a href="https?://(?:[!#-%'-;=?-~]|&amp;)+">${TEXT}+</a>`;
const MARKED = ['strong', 'em', 'u', 's'].map((tag) => `<${tag}>${TEXT}+</${tag}>(?!<${tag}>)`);
const LINES = `(?:${TEXT}|${MARKED.join('|')}|${LINK}(?!<a)|<br>(?!<))+`;
const BLOCKS = new RegExp(
  `^(?:<(p|h[1-6])>${LINES}</\\1>|<([ou]l)>(?:<li>${LINES}</li>)+</\\2>|(?!^)<p><br></p>)*$`,
);

/** Spaces that a browser would not show, and characters that are respelt on the way in. */
const RESPELT = /[^\S ]|[\0\u200b\ufdd0]| {2}| <(?:\/|br)|<\w[^>]*> /;

/**
 * Whether the HTML is only paragraphs, headings and flat lists, with emphasis and web links, spelt
 * as Quire stores them. The sanitiser would change nothing, so it can be drawn before that arrives.
 */
export const isSimpleHtml = (html: string): boolean =>
  html.length <= LONGEST && BLOCKS.test(html) && !RESPELT.test(html);
