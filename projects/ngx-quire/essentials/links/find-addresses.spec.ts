import { findAddresses } from './find-addresses';
import { shownAddress } from './link-items';

const found = (text: string) => findAddresses(text).map(({ start, end }) => text.slice(start, end));

describe('findAddresses', () => {
  it.each([
    ['See https://example.org/a?b=1#c.', 'https://example.org/a?b=1#c'],
    ['(https://example.org/a),', 'https://example.org/a'],
    ['https://example.org/wiki/Quire_(book)!', 'https://example.org/wiki/Quire_(book)'],
    ['"www.example.museum"', 'www.example.museum'],
    ['“example.com”?', 'example.com'],
    ['example.co.uk;', 'example.co.uk'],
    ['example.it/menu', 'example.it/menu'],
    ['<ada@example.org>', 'ada@example.org'],
    ['http://localhost:4200/a', 'http://localhost:4200/a'],
    ['请看https://example.org/a。谢谢', 'https://example.org/a'],
    ['https://example.org/أ،', 'https://example.org/أ'],
    ['a\u00a0example.org\ufffcb', 'example.org'],
  ])('finds the address in %s', (text, address) => expect(found(text)).toEqual([address]));

  it.each([
    'README.md',
    'setup.py',
    'user.name',
    'ASP.NET',
    'done.It',
    'e.g.',
    '3.14',
    '10:30',
    'src/example.com',
    'javascript:alert(1)',
    'file:///etc/hosts',
    'https://',
    `https://example.org/${'a'.repeat(5000)}`,
  ])('leaves text %# alone', (text) => expect(found(text)).toEqual([]));

  it('adds the scheme', () => {
    expect(findAddresses('www.example.org ada@example.org').map(({ href }) => href)).toEqual([
      'https://www.example.org',
      'mailto:ada@example.org',
    ]);
  });

  it('gives ordered ranges without spaces, and only safe schemes, for any text', () => {
    const parts = 'https:// www. javascript: data: example .org . / ( ) @ " < 。 中 😀 a'.split(
      ' ',
    );
    parts.push(' ', '\n');
    let seed = 19;
    const pick = () => parts[(seed = (seed * 48271) % 2147483647) % parts.length];
    let count = 0;
    for (let round = 0; round < 3000; round++) {
      const text = Array.from({ length: 14 }, pick).join('');
      let last = 0;
      for (const { start, end, href } of findAddresses(text)) {
        expect(start).toBeGreaterThanOrEqual(last);
        expect(text.slice(start, (last = end))).toMatch(/^\S*[^\s.]$/);
        expect(href).toMatch(/^(?:https:\/\/|mailto:)/);
        count++;
      }
    }
    expect(count).toBeGreaterThan(100);
  });
});

it.each([
  ['https://example.org/', 'example.org'],
  ['http://example.org/a', 'http://example.org/a'],
  ['https://bank.example@example.org/a', 'example.org/a'],
  ['mailto:ada@example.org', 'ada@example.org'],
  ['/', '/'],
])('a bubble shows %s as %s', (href, shown) => expect(shownAddress(href)).toBe(shown));
