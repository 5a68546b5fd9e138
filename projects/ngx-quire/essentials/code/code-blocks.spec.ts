import { provideAuthoring, provideContentRules } from 'ngx-quire/authoring';
import { mountMarked } from '../marked-field.spec-helper';
import { provideCodeBlocks } from './code-blocks';

// prettier-ignore
const FENCES = [
  ['<p>‸<br></p>', ['```\na'], '<pre>a</pre>'],
  ['<p>‸<br></p>', ['``` C++ \na'], '<pre class="language-c++">a</pre>'],
  ['<p>‸b</p>', ['```js\n'], '<p>```js</p><p>b</p>'],
  ['<p>a ‸b</p>', ['{End}', '```js\nc'], '<p>a b```js</p><p>c</p>'],
  ['<pre>‸<br></pre><p>b</p>', ['```js\na'], '<pre>```js\na</pre><p>b</p>'],
  ['<ul><li>‸<br></li></ul>', ['```js\na'], '<ul><li><pre class="language-js">a</pre></li></ul>'],
];

// prettier-ignore
it.each([
  ...FENCES,
  ['<pre>a‸b</pre>', ['{Tab}'], '<pre>ab</pre>'],
  ['<pre>a‸b</pre>', ['c', '{Tab}', 'd'], '<pre>ac  db</pre>'],
  ['<pre>‸a\n\n<b>b</b>\n‸c</pre>', [':indent'], '<pre>  a\n\n<strong>  b</strong>\nc</pre>'],
  ['<pre>a\n‸\nb</pre>', [':indent', 'c'], '<pre>a\n  c\nb</pre>'],
  ['<pre>a‸b</pre>', [':indent', 'c'], '<pre>  acb</pre>'],
  ['<pre>‸   a\n\tb\n <b> c</b>\nd‸</pre>', [':outdent'], '<pre> a\nb\n<strong>c</strong>\nd</pre>'],
  ['<pre>a\n  ‸</pre>', [':outdent', 'b'], '<pre>a\nb</pre>'],
  ['<pre>‸a\nb‸</pre>', [':indent', ':indent', ':outdent'], '<pre>  a\n  b</pre>'],
  ['<p>‸a</p>', [':indent'], '<p style="margin-left: 40px;">a</p>'],
  ['<pre>\t a‸b</pre>', ['\n'], '<pre>\t a\n\t b</pre>'],
  ['<pre> ‸ a</pre>', ['\n'], '<pre> \n  a</pre>'],
  ['<pre>  a‸\nb</pre>', ['\n\nc'], '<pre>  a\n\n  c\nb</pre>'],
  ['<pre>  a‸</pre>', ['\n\n\nb'], '<pre>  a</pre><p>b</p>'],
  ['<pre><code class="language-js">  a‸</code></pre>', ['\nb', ':codeLanguage=py'], '<pre class="language-py"><code>  a\n  b</code></pre>'],
  ['<pre class="a language-js">‸a</pre>', [':codeLanguage'], '<pre class="a">a</pre>'],
  ['<p>‸a</p>', [':codeLanguage=js'], '<p>a</p>'],
])('%j, after %j, is %j', async (before, steps, after) => {
  const { htmlAfter } = await mountMarked(before, provideCodeBlocks());
  expect(await htmlAfter(steps)).toBe(after);
});

it.each(FENCES)('with authoring too, %j, after %j, is %j', async (before, steps, after) => {
  const { htmlAfter } = await mountMarked(before, [provideCodeBlocks(), provideAuthoring()]);
  expect(await htmlAfter(steps)).toBe(after);
});

describe.each([
  ['alone', []],
  ['with authoring', provideAuthoring()],
])('%s', (_name, more) => {
  it('gives no language where the rules allow no class, and still indents', async () => {
    const providers = [
      provideCodeBlocks({ indent: 'tab' }),
      more,
      provideContentRules({ validElements: 'p,pre,br' }),
    ];
    const { htmlAfter } = await mountMarked('<p>‸<br></p>', providers);
    expect(await htmlAfter(['```js\na', ':indent'])).toBe('<pre>\ta</pre>');
  });
});

it('says what is wrong with an option or a name', async () => {
  expect(() => provideCodeBlocks({ indent: 0 })).toThrow('from 1 to 8');
  expect(() => provideCodeBlocks({ languages: ['cobol'] })).toThrow('"cobol" is not built in');
  expect(() => provideCodeBlocks({ languages: [{ name: 'a b', label: 'A' }] })).toThrow(
    'cannot name',
  );
  const { editor } = await mountMarked('<pre>‸a</pre>', provideCodeBlocks());
  expect(() => editor.format('codeLanguage', 'a"')).toThrow('cannot name a language');
});
