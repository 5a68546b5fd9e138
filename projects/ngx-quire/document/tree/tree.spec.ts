import { innerHtml, parseHtml } from './tree';

describe('parseHtml', () => {
  it.each([
    'a<p>b<p>c',
    '<b>a<p>b</b>c</p>',
    '</div></body>a<li>b<li>c',
    '<td>a</td>',
    '<p>a</p></quire-root><p>b</p>',
    '<pre>\na</pre>&nbsp;&amp;',
  ])('reads %s as a browser does', (html) => {
    document.body.innerHTML = html;
    expect(innerHtml(parseHtml(html))).toBe(document.body.innerHTML);
  });
});
