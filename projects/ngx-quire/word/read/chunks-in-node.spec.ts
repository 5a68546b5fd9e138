/** @jest-environment node */
import { read } from '../docx.spec-helper';

it('reads an inserted page where there is no DOM', async () => {
  const { html } = await read('<w:altChunk r:id="chunk"/>', {
    links: [['chunk', 'aFChunk', 'page.htm']],
    files: {
      'word/page.htm':
        '<html><head><title>No</title></head><body><H2>One</H2><p>a <b>b<script>c()</script></b><p>d</body></html>',
    },
  });
  expect(html).toBe('<h2>One</h2><p>a <strong>b</strong></p><p>d</p>');
});
