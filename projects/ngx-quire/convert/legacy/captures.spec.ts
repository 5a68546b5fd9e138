import { readFileSync } from 'node:fs';
import { ɵserialize as serialize } from 'ngx-quire/document';
import { sanitize } from '../../document/safe/sanitizer';
import { ɵDEFAULT_EMBED_HOSTS as HOSTS } from 'ngx-quire/document/text';
import { fromLegacyHtml } from './from-legacy-html';

// What the real editors stored and showed. The browser test compares the rest of the look.
const captures: Record<
  string,
  Record<string, { stored: Record<string, string>; look: string[] }>
> = JSON.parse(readFileSync('apps/legacy-editors/captures.json', 'utf8'));

const cases = Object.entries(captures).flatMap(([editor, documents]) =>
  Object.entries(documents).flatMap(([name, { stored, look }]) =>
    Object.entries(stored).map(
      ([way, html]) => [`${editor}, ${name}, by ${way}`, html, look] as const,
    ),
  ),
);

function markerOf(item: HTMLLIElement): string {
  const list = item.parentElement as HTMLOListElement;
  if (item.dataset['checked']) return item.dataset['checked'] === 'true' ? '☑' : '☐';
  if (list.tagName === 'UL') return '•';
  const index = list.start + [...list.children].indexOf(item) - 1;
  const signs = { 'lower-alpha': 'a b c', 'lower-roman': 'i ii iii', 'upper-roman': 'I II III IV' };
  return `${signs[list.style.listStyleType as keyof typeof signs]?.split(' ')[index] ?? index + 1}.`;
}

const depthOf = (item: Element | null | undefined): number =>
  item ? 1 + depthOf(item.parentElement?.closest('li')) : 0;

describe.each(cases)('%s', (_name, html, look) => {
  const converted = fromLegacyHtml(html);
  const { body, removed } = sanitize(converted, HOSTS);

  it('has the items, the code and the objects that the editor showed', () => {
    const items = [...body.querySelectorAll('li')].filter(
      (item) => item.style.listStyleType !== 'none',
    );
    expect(items.map((item) => `depth ${depthOf(item)}, ${markerOf(item)}`)).toEqual(
      look.flatMap((line) => /depth \d, (?:[•☑☐]|\w+\.)/.exec(line) ?? []),
    );
    expect(
      [...body.querySelectorAll('pre')].flatMap((block) => block.textContent.split('\n')),
    ).toEqual(look.flatMap((line) => /^\(code\) ?(.*)/.exec(line)?.[1] ?? []));
    const objects = {
      video: 'iframe.quire-embed',
      picture: 'img',
      'page break': '.quire-page-break',
      mention: '.quire-mention',
    };
    for (const [kind, selector] of Object.entries(objects))
      expect([kind, body.querySelectorAll(selector).length]).toEqual([
        kind,
        look.join().split(new RegExp(`[[{]${kind}`)).length - 1,
      ]);
  });

  it("has none of the editor's own markup, and nothing that the sanitiser takes", () => {
    expect(converted).not.toMatch(
      /ql-|data-(?:list|type|row|indent|lexical)|todo-|oembed|note-|\ufeff/,
    );
    expect(removed).toEqual([]);
  });

  it('stays as it is from then on', () => {
    expect(fromLegacyHtml(converted)).toBe(converted);
    const edited = serialize(body);
    expect(fromLegacyHtml(edited)).toBe(edited);
  });
});
