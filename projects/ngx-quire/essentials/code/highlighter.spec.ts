import { piecesOf } from './code-text';
import { MAX_CHARACTERS, highlighterFor } from './highlighter';
import { findLanguage, resolveLanguages } from './languages';
import { withoutTokens } from './pasted-code';
import { colourView } from './view-colours';

const languages = resolveLanguages();

function rootOf(html) {
  const root = document.createElement('div');
  root.innerHTML = html;
  return root;
}

async function tokensOf(name, html) {
  const highlighter = highlighterFor(languages);
  const language = findLanguage(languages, name);
  await highlighter.load(language);
  return highlighter
    .colour(piecesOf(rootOf(html)), language)
    .map(({ piece, start, end, kind }) => `${kind} ${piece.text.slice(start, end)}`);
}

it.each([
  ['js', "if (a &lt; '&amp;amp;') 1", ['keyword if', "string '&amp;'", 'constant 1']],
  ['JS', '// a<br>re<b>turn</b>', ['comment // a', 'keyword re', 'keyword turn']],
  ['js', '`a${b}c`', ['string `a', 'string c`']],
  ['js', 'le\u200bt\u00a0😀 <img> 1', ['keyword le', 'keyword t', 'constant 1']],
  ['js', '<del data-deleted="">// </del>let <ins data-inserted="">1</ins>', ['keyword let']],
  ['html', '&lt;style&gt;b{top:0}', ['keyword style', 'keyword b', 'constant top', 'constant 0']],
  ['js', '<div>let</div><div>a</div>', []],
  ['js', 'let'.padEnd(MAX_CHARACTERS + 1), []],
])('colours %s, case %#', async (name, html, expected) => {
  expect(await tokensOf(name, html)).toEqual(expected);
});

it.each(languages)('leaves random $label as it was, but for its colours', async ({ name }) => {
  const words = [
    'if',
    ' ',
    '\n',
    '<br>',
    '"',
    "'",
    '&amp;',
    '&lt;',
    '&gt;',
    '1',
    '#',
    '//',
    '<b>a"</b>',
    '😀',
    '{',
    '}',
    '\t',
    '+',
    '\u200b',
  ];
  let seed = 7;
  const word = () => words[(seed = (seed * 48271) % 2147483647) % words.length];
  const block = () =>
    `<pre class="language-${name}">a${Array.from({ length: 30 }, word).join('')}</pre>`;
  const root = rootOf(Array.from({ length: 10 }, block).join(''));
  const before = root.innerHTML;
  await colourView({ root, kind: 'view', signal: new AbortController().signal }, languages);
  expect(root.querySelector('.quire-token')).not.toBeNull();
  expect(root.querySelector('.quire-token:empty')).toBeNull();
  expect(withoutTokens(root.innerHTML)).toBe(before);
});

it('fetches a grammar again after a failure', async () => {
  const load = jest
    .fn(findLanguage(languages, 'go').load)
    .mockRejectedValueOnce(new Error('Offline'));
  const own = { name: 'mine', label: 'Mine', load };
  const highlighter = highlighterFor([own]);
  await expect(highlighter.load(own)).rejects.toThrow('Offline');
  await highlighter.load(own);
  await highlighter.load(own);
  expect(load).toHaveBeenCalledTimes(2);
  expect(highlighter.colour(piecesOf(rootOf('func')), own)).toHaveLength(1);
});
