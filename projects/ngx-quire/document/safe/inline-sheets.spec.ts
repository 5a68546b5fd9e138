import { countCharacters } from 'ngx-quire/document';
import { serialize } from '../serialize';
import { sanitize } from './sanitizer';

const shown = (html) => serialize(sanitize(html, []).body);
const styleWith = (css, html = '<p class="a b" id="c">x</p>') =>
  sanitize(`<style>${css}</style>${html}`, []).body.querySelector('p').getAttribute('style');

describe('a whole page', () => {
  const page = (head, body, attributes = '') =>
    `<!DOCTYPE html>\n<html>\n<head>\n<meta charset="utf-8">\n<title>Title</title>${head}</head>\n<body${attributes}>${body}</body>\n</html>`;

  it('gives its body', () => {
    expect(shown(page('', '<p>a</p>'))).toBe('<p>a</p>');
    expect(countCharacters(page('', '<p>a</p>'))).toBe(1);
    expect(shown(page('<style>body { color: red }</style>', '\n'))).toBe('');
  });

  it("keeps a drawing's title", () =>
    expect(shown('<svg><title>a</title></svg>')).toContain('<title>a</title>'));

  it('hands its font, colours and direction to an element around the text', () => {
    const css = ':root { --a: red } body { margin: 0; height: 100%; color: #111; font: 9pt Arial }';
    expect(shown(page(`<style>${css}</style>`, '<p>a</p>', ' dir="rtl" style="color: #222"'))).toBe(
      '<div dir="rtl" style="--a: red; font: 9pt Arial; color: #222222;"><p>a</p></div>',
    );
    expect(shown('<style>body { color: red }</style>a')).toBe(
      '<p><span style="color: red;">a</span></p>',
    );
  });

  it("keeps the body's `bgcolor`", () =>
    expect(shown(page('', '<p>a</p>', ' bgcolor="navy"'))).toBe(
      '<div style="background-color: navy;"><p>a</p></div>',
    ));

  it("matches the body's classes", () =>
    expect(shown(page('<style>body.x > p { color: red }</style>', '<p>a</p>', ' class="x"'))).toBe(
      '<p style="color: red;">a</p>',
    ));
});

describe('a style sheet', () => {
  it.each([
    ['#c { top: 1px } p.a.b { top: 2px }', 'top: 1px;'],
    ['.a { top: 1px } html body p { top: 2px }', 'top: 1px;'],
    ['[id="c"] { top: 1px } .a { top: 2px }', 'top: 2px;'],
    ['p:not(#d) { top: 1px } .a.b { top: 2px }', 'top: 1px;'],
    ['p:nth-child(2n + 1) { top: 1px } p.a { top: 2px }', 'top: 2px;'],
    ['p, #d { top: 1px } .a { top: 2px }', 'top: 2px;'],
    ['p { top: 1px ! IMPORTANT } #c { top: 2px }', 'top: 1px;'],
    ['.a { margin-top: 1px } p { margin-top: 2px; margin: 0 }', 'margin: 0; margin-top: 1px;'],
    ['<!-- /* a { */ p\n{top:1px;\nmso-a:b} -->', 'top: 1px;'],
    ['@import "a;b"; @charset "x"; p { top: 1px; b { top: 2px } left: 0', 'top: 1px; left: 0;'],
    ['p { content: "}"; font-family: "A /* B" }', 'font-family: "A /* B";'],
    ['p { width: calc((1px) * 2); top: 1px }', 'width: calc((1px) * 2); top: 1px;'],
    ['p..a, p:hover, p { top: 1px }', 'top: 1px;'],
    ['p { background: #123456 url("a)b;c") }', 'background: #123456 none;'],
  ])('%j gives %j', (css, style) => expect(styleWith(css)).toBe(style));

  it.each([
    '@media screen { p { top: 0 } }',
    '@font-face { font-family: a } @page p { margin: 0 }',
    'p:hover, p::before, p:first-line, p:has(b), p:not(body b) { top: 0 }',
    'p { position: fixed; *zoom: 1; background: image-set("a" 1x); cursor: u\\72l(a) }',
    'p { font-family: "--><b>" }',
  ])('%j is left out', (css) => expect(styleWith(css)).toBeNull());

  it('is left out if it is for print, or for Outlook alone', () => {
    const css = 'p { top: 0 }</style>';
    expect(shown(`<style media="print">${css}<!--[if mso]><style>${css}<![endif]--><p>a`)).toBe(
      '<p>a</p>',
    );
  });

  it('yields to a style attribute, unless only the rule is important', () => {
    const css = '#c { top: 1px; left: 1px !important; right: 1px !important }';
    expect(styleWith(css, '<p id="c" style="top: 0; left: 0; right: 0 !important">')).toBe(
      'top: 0; left: 1px; right: 0 !important;',
    );
  });

  it.each(['div p', 'div>p', 'h1 + p', 'h1 ~ p', 'div > * b', 'h1+p~p', 'a:link', '[title="a b"]'])(
    'matches %j as the DOM does',
    (selector) => {
      const html = `<div><h1>a</h1><p><b>b</b></p><ul><li><p title="a b">c</p></li></ul><p><a href="/">d</a></p></div><p>e</p>`;
      const { body } = sanitize(`<style>${selector} { top: 0 }</style>${html}`, []);
      const expected = [...body.querySelectorAll(selector)];
      expect(expected.length).toBeGreaterThan(0);
      expect([...body.querySelectorAll('[style]')]).toEqual(expected);
    },
  );

  it('does not try every way through a deep text', () =>
    expect(
      styleWith(`b ${'div '.repeat(30)} p { top: 0 }`, `${'<div>'.repeat(90)}<p>`),
    ).toBeNull());

  it('cannot multiply the size of a value without bound', () => {
    const html = `<style>p { --a: ${'a'.repeat(1e6)} }</style>${'<p>a</p>'.repeat(100)}`;
    expect(sanitize(html, []).body.querySelectorAll('[style]')).toHaveLength(9);
  });
});
