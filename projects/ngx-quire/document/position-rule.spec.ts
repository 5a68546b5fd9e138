import fc from 'fast-check';
import { NO_ARTEFACTS } from './artefacts';
import { Blocks } from './changes/blocks';
import { check, dom, htmlWith, widget } from './html.spec-helper';
import { textOf } from './model/lines';
import { offsetAt, positionAt } from './model/positions';
import { LineReader } from './model/read';
import { offsetOf } from './offsets';
import { positionText } from './position-text';
import { serialize } from './serialize';

const RUNS = Number(process.env['SEEDS'] ?? 150);

describe('positionText', () => {
  it.each([
    ['', ''],
    ['<p>a&amp;<strong>b&nbsp;</strong></p><p><br></p>', 'a&b\u00a0\n\n'],
    ['<p>a<br>b<br><br></p>', 'a\nb\n\n'],
    ['<p><img alt="a>b"><video><source src="a"></video></p><hr>', '\ufffc\ufffc\n\ufffc'],
    [`<p>a${widget()}</p>${widget(1, 'div')}`, 'a\ufffc\n\ufffc'],
    ['<li>a<ul><li>b</li></ul></li><li>c</li>', 'a\nb\nc\n'],
    ['<tr><td></td><td>a</td></tr>', '\na\n'],
    ['<pre>\n\na\nb</pre>', '\na\nb\n'],
    ['<div><a id="a"></a></div>', '\n'],
    ['<div></div><p><a id="a"></a></p>', '\n'],
  ])('reads %j as %j', (html, text) => {
    expect(positionText(html)).toBe(text);
  });
});

describe('the position rule', () => {
  const stamp = '2024-01-01T00:00:00.000Z 1 Ada';
  const html = htmlWith(
    [
      '<a id="b"></a>',
      '<i class="icon"></i>',
      '<wbr>',
      '<video><source src="a.mp4"></video>',
      '<svg><g><path></path></g></svg>',
    ],
    ['a href="/a"', `ins data-inserted="${stamp}"`, `del data-deleted="${stamp}"`],
    ['div', 'figure', `p data-inserted="${stamp}"`],
  ).map((source) => serialize(dom(source)) || '<p><br></p>');

  it('puts each text in the same place for the DOM walker and for `positionText`', () => {
    check(
      fc.property(html, (value) => {
        const root = dom(value);
        const text = positionText(value);
        const texts = document.createNodeIterator(root, NodeFilter.SHOW_TEXT);
        for (let node; (node = texts.nextNode());) {
          if (!node.data.trim() || node.parentElement.closest('[data-widget]')) continue;
          const start = offsetOf(root, { node, offset: 0 }, NO_ARTEFACTS);
          expect(text.slice(start, start + node.length)).toBe(node.data);
        }
        const node = root.appendChild(dom('a'));
        expect(offsetOf(root, { node, offset: 0 }, NO_ARTEFACTS)).toBe(text.length);
      }),
      RUNS,
    );
  });

  /** The model spells some spaces otherwise, and comments have a newline for a rule. */
  const loosely = (text) => text.replaceAll('\u00a0', ' ').replaceAll('\ufffc', '\n');

  it('is that of the text model', () => {
    check(
      fc.property(html, (value) => {
        const lines = new LineReader().read(value);
        const units = lines.map((line) => `${textOf(line)}\n`).join('');
        const text = positionText(value);
        expect(positionAt(lines, units.length)).toBe(text.length);
        const shown = text.split('').map((_unit, position) => units[offsetAt(lines, position)]);
        const positions = shown.map((_unit, position) => position);
        expect(positions.map((at) => positionAt(lines, offsetAt(lines, at)))).toEqual(positions);
        expect(loosely(shown.join(''))).toBe(loosely(text));
      }),
      RUNS,
    );
  });

  it.each(['<p><code><br></code></p>', '<p><a href="/a">a<br><br></a></p>'])(
    'gives one position to the formatted break that ends %s',
    (value) => {
      expect(new Blocks().read(value)[0].text).toBe(positionText(value));
    },
  );

  it('is that of tracked changes, and of the text that comments are anchored in', () => {
    check(
      fc.property(html, (value) => {
        for (const block of new Blocks().read(value)) {
          const text = positionText(block.html);
          expect([block.extent, loosely(block.text)]).toEqual([text.length, loosely(text)]);
        }
      }),
      RUNS,
    );
  });
});
