import { expect, test } from '../support/test';

const INLINE =
  '<p id="p" class="c" title="t" data-x="1">one <b>two</b> <strong id="s">three</strong> <i>four</i> ' +
  '<span>five</span> <span class="k" lang="de">six</span> <u>seven</u></p>';
const LINKS =
  '<p><a href="/a" target="_top" title="t">one</a> <a title="u">two</a> <a href="/b">three</a> ' +
  '<img src="/i.png" alt="i" border="2" width="5"> <img alt="none"> end</p>';
const BLOCKS =
  '<h1 id="h">one</h1><div align="right" class="c">two<br>three</div><p></p><h2>four</h2>';
const NESTED =
  '<ul class="c"><li>one <em>two</em></li></ul><table border="1"><tbody><tr><td colspan="2" class="d">three</td></tr></tbody></table>';

// Left out are the points that docs/rules.md lists, in which Quire differs on purpose.
const CASES: [rules: Record<string, string>, html: string][] = [
  ...[INLINE, LINKS].map((html) => [
    { validElements: 'a[href|target=_blank],strong/b,div[align],br' },
    html,
  ]),
  [
    { validElements: 'a[href|target=_blank],strong/b,div[align],br' },
    '<div align="left" id="d">a<br><b>b</b></div>',
  ],
  ...[
    'p',
    'p[id|title],strong/b,em/i',
    'p,b/strong[id]',
    'p,span![class]',
    '@[id|class],p,strong/b,span',
    'p,@[id],strong/b',
    '@[id|class],p[-class],span',
    'p[t*e|i?],span[*]',
    '*[*]',
    '*[id]',
    'p,s+[class],span',
    'p[class=x|dir=rtl]',
    'p[class~x],-strong/b',
    'p,+u',
    'p[id],p[class]',
    'p,span[!class|!id]',
  ].map((validElements) => [{ validElements }, INLINE]),
  ...[
    'p,a[!href]',
    'p,a[href|target~_blank|rel=nofollow]',
    'p,img[!src|alt=|border~0]',
    'p,a![href],img[src|width]',
  ].map((validElements) => [{ validElements }, LINKS]),
  ...['h1,h2,div,br,-p', 'h?[id],div[align],br,#p', 'h2/h1,p/div,br', 'h*[*],div[class],br,p'].map(
    (validElements) => [{ validElements }, BLOCKS],
  ),
  ...[
    'ul,li,table,tbody,tr,td[colspan]',
    '@[class],ul,li,em,table[border],t*',
    'ol/ul,li,table,tbody,tr,td',
  ].map((validElements) => [{ validElements }, NESTED]),
  [{ validElements: 'p,strong/b', extendedValidElements: 'p[title],span[!lang]' }, INLINE],
  [{ extendedValidElements: 'img[class=x|!src|alt],a[href]' }, LINKS],
  [{ invalidElements: 'u,span,i,em' }, INLINE],
  [{ validElements: 'p,u,span[class]', invalidElements: 'u' }, INLINE],
];

test('rules give what real TinyMCE gives', async ({ quire, page }) => {
  await quire.mount();
  const results = await page.evaluate(async (cases) => {
    // The same spelling for both: attributes in order, and single spaces.
    const normal = (html) => {
      const { body } = new DOMParser().parseFromString(html, 'text/html');
      const write = (node) => {
        if (node.nodeType === 3) return node.data;
        const name = { b: 'strong', i: 'em' }[node.localName] ?? node.localName;
        const attributes = [...node.attributes]
          .map((each) => ` ${each.name}="${each.value}"`)
          .sort();
        const inner = [...node.childNodes]
          .map(write)
          .join('')
          .replace(/^<br><\/br>$/, '');
        return name === 'span' && !attributes.length
          ? inner
          : `<${name}${attributes.join('')}>${inner}</${name}>`;
      };
      return write(body).replace(/ +/g, ' ');
    };
    const results = [];
    for (const [rules, html] of cases) {
      const [editor] = await tinymce.init({
        target: document.body.appendChild(document.createElement('div')),
        ...{
          inline: true,
          theme: false,
          skin: false,
          license_key: 'gpl',
          indent: false,
          convert_urls: false,
        },
        allow_unsafe_link_target: true,
        valid_elements: rules.validElements,
        extended_valid_elements: rules.extendedValidElements,
        invalid_elements: rules.invalidElements,
      });
      editor.setContent(html);
      results.push([normal(app.tools.applyContentRules(html, rules)), normal(editor.getContent())]);
      editor.remove();
    }
    return results;
  }, CASES);
  results.forEach(([ours, theirs], index) =>
    expect.soft(ours, JSON.stringify(CASES[index][0])).toBe(theirs),
  );
});
