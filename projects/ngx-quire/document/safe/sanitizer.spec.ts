import { TestBed } from '@angular/core/testing';
import { EMBED_HOSTS, provideEmbedHosts } from '../../src/content/embed-hosts';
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

  it('knows a link that could run script', () => {
    expect(['/a:b', '#a', 'mailto:a@b', 'HTTPS://a'].every(isSafeLink)).toBe(true);
    expect([' javascript:a', 'java\nscript:a', 'data:text/html,a'].some(isSafeLink)).toBe(false);
  });
});
