import { TestBed } from '@angular/core/testing';
import { ɵEMBED_HOSTS as EMBED_HOSTS } from 'ngx-quire/private';
import { provideEmbedHosts } from '../../src/content/embed-hosts';
import { isSafeLink } from '../links';
import { sanitize as sanitizeWith } from './sanitizer';

function sanitize(html) {
  const { body, removed } = sanitizeWith(html, TestBed.inject(EMBED_HOSTS));
  return [body.innerHTML, ...removed.map(({ name }) => name)];
}

describe('Sanitizer', () => {
  it('keeps frames of known hosts, sandboxed', () => {
    const [html] = sanitize('<iframe src="https://www.youtube.com/embed/a" srcdoc="x"></iframe>');
    expect(html).toBe(
      '<iframe src="https://www.youtube.com/embed/a" sandbox="allow-scripts allow-same-origin allow-presentation"></iframe>',
    );
  });

  it.each([
    'https://www.youtube.com.example.org/',
    'https://www.youtube.com@example.org/',
    '/a',
    '',
  ])('removes a frame of %j', (address) =>
    expect(sanitize(`<iframe src="${address}"></iframe>`)).toEqual(['', 'iframe']),
  );

  it("takes the app's hosts in place of its own", () => {
    TestBed.configureTestingModule({ providers: provideEmbedHosts(['example.org']) });
    expect(sanitize('<iframe src="https://example.org/a"></iframe>')).toHaveLength(1);
    expect(sanitize('<iframe src="https://www.youtube.com/a"></iframe>')).toHaveLength(2);
  });

  it("removes fields, and engines' own attributes without a report", () => {
    expect(sanitize('<p data-mce-bogus="all">a<input name="role"></p>')).toEqual([
      '<p>a</p>',
      'input',
    ]);
  });

  it('keeps text about markup that stands beside a comment', () => {
    expect(sanitize('<p>use <!-- -->&lt;b&gt;</p>')).toEqual(['<p>use &lt;b&gt;</p>', '#comment']);
    expect(sanitize('<<!-- -->img src="a" onerror="b">')).toEqual([
      '<img src="a">',
      '#comment',
      'onerror',
    ]);
  });

  it.each([
    ['ไทย\u200bคำ', 'ไทย<wbr>คำ'],
    ['ไทย&#8203;คำ&ZeroWidthSpace;\u200bดี', 'ไทย<wbr>คำ<wbr>ดี'],
    ['<b>ไทย</b>\u200bคำ\u200b<i>ดี</i>', '<b>ไทย</b><wbr>คำ<wbr><i>ดี</i>'],
    ['a<b>\u200bb</b> \u200bc', 'a<b>b</b> c'],
    ['<p>ไทย\u200b</p><p>คำ</p>', '<p>ไทย</p><p>คำ</p>'],
  ])('keeps the word breaks of %j', (html, expected) =>
    expect(sanitize(html)[0].replaceAll('\u200b', '')).toBe(expected),
  );

  it('knows a link that could run script', () => {
    expect(['/a:b', '#a', 'mailto:a@b', 'HTTPS://a'].every(isSafeLink)).toBe(true);
    expect([' javascript:a', 'java\nscript:a', 'data:text/html,a'].some(isSafeLink)).toBe(false);
  });
});
