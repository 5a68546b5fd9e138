import fc from 'fast-check';
import {
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵserializeBlocks as serializeBlocks,
} from 'ngx-quire/document';
import { ɵsanitize as sanitize } from 'ngx-quire/document/safe';
import { anyHtml, check, dom } from '../../../document/html.spec-helper';
import { piecesOf } from '../edits/revision';
import { BlockPatcher } from './block-patcher';
import { LiveContent } from './live-content';

const canonical = (html) => serializeBlocks(dom(html), NO_ARTEFACTS, 'store');

function start(html) {
  const root = dom(serializeBlocks(dom(html), NO_ARTEFACTS, 'enter'));
  const content = new LiveContent(root, NO_ARTEFACTS);
  const parsed = [];
  const parse = (html) => (parsed.push(html), sanitize(html, []).body);
  const wrapper = { root, artefacts: NO_ARTEFACTS, setContent: (html) => (root.innerHTML = html) };
  return {
    root,
    content,
    parsed,
    patcher: new BlockPatcher(wrapper, content, { parse, checkLength: () => undefined }),
  };
}
const table = (...cells) =>
  `<table><tbody>${cells.map((cell) => `<tr><td>x</td><td>${cell}</td></tr>`).join('')}</tbody></table>`;

it('parses one cell of a table, and keeps the nodes of the rest', () => {
  const { root, content, parsed, patcher } = start(table('a', 'b', 'c'));
  const cells = [...root.querySelectorAll('td')];
  patcher.show([table('a', 'bd', 'c')]);
  expect(content.read()).toBe(table('a', 'bd', 'c'));
  expect(parsed).toEqual(['<table><tbody><tr><td>bd</td></tr></tbody></table>']);
  expect(cells.every((cell) => root.contains(cell))).toBe(true);
});

it('sanitises what comes into a cell', () => {
  const { content, patcher } = start(table('a', 'b'));
  patcher.show([table('a', '<img src="b.png" onerror="c()">')]);
  expect(content.read()).toBe(table('a', '<img src="b.png">'));
});

it('restores what the sanitiser would drop', () => {
  const { content, patcher } = start('<p>a</p>');
  patcher.restore('<p>a<my-chip>b</my-chip></p>');
  expect(content.read()).toBe('<p>a<my-chip>b</my-chip></p>');
});

it.each(['show', 'restore'])('%s leads from any content to any other', (way) => {
  const frame = fc.constantFrom(
    (a) => a,
    (a) => table('a', a, 'a'),
    (a) => `<ol><li>a<ul><li>${a}</li></ul></li></ol>`,
  );
  check(
    fc.property(anyHtml, anyHtml, anyHtml, frame, (same, a, b, frame) => {
      const { content, patcher } = start(`<p>x</p>${same}${frame(a)}`);
      const wanted = canonical(`<p>x</p>${same}${frame(b)}`);
      if (way === 'show') patcher.show(piecesOf(wanted));
      else patcher.restore(wanted);
      expect(content.read()).toBe(wanted);
    }),
    150,
  );
});
