import { run } from '../marked.spec-helper';
import { exitForArrow } from './line-edges';
import {
  addProvisionalLine,
  endProvisionalLine,
  isProvisional,
  keepProvisionalLine,
} from './provisional-line';

const table = (...rows) => `<table><tbody><tr>${rows.join('</tr><tr>')}</tr></tbody></table>`;
const CELL = table('<td>a</td>');

function caretIn(line: Element) {
  const caret = document.createRange();
  caret.setStart(line, 0);
  return caret;
}

it.each([
  ['ArrowRight', '<pre>a|</pre>', '<pre>a</pre><p>|</p>'],
  ['ArrowRight', '<pre>|a</pre>', undefined],
  ['ArrowRight', '<pre>a|</pre><p>b</p>', undefined],
  ['ArrowRight', '<div>a|</div>', undefined],
  [
    'ArrowDown',
    '<div contenteditable="false">|a</div><p>b</p>',
    '<div contenteditable="false">a</div><p>|b</p>',
  ],
  ['ArrowRight', '<ul><li>a|</li></ul>', undefined],
  ['ArrowRight', '<ul><li><pre>a|</pre></li></ul>', '<ul><li><pre>a</pre></li></ul><p>|</p>'],
  ['ArrowRight', '<p>a|</p><hr><hr>', '<p>a</p><hr><p>|</p><hr>'],
  ['ArrowRight', '<pre dir="rtl">|a</pre>', '<p>|</p><pre dir="rtl">a</pre>'],
  ['ArrowRight', table('<td>a|</td><td>b</td>'), undefined],
  ['ArrowDown', table('<td>a|</td><td>b</td>'), `${table('<td>a</td><td>b</td>')}<p>|</p>`],
  ['ArrowDown', table('<td>a|</td>', '<td>b</td>'), undefined],
  [
    'ArrowDown',
    table('<td rowspan="2">a|</td><td>b</td>', '<td>c</td>'),
    `${table('<td rowspan="2">a</td><td>b</td>', '<td>c</td>')}<p>|</p>`,
  ],
  ['ArrowDown', `<figure>${table('<td>a|</td>')}</figure>`, `<figure>${CELL}</figure><p>|</p>`],
  ['ArrowDown', `<div>${table('<td>a|</td>')}${CELL}</div>`, `<div>${CELL}<p>|</p>${CELL}</div>`],
  ['ArrowUp', table(`<td>${table('<td>|a</td>')}</td>`), table(`<td><p>|</p>${CELL}</td>`)],
])('%s in %s', (arrow, html, expected) => {
  const move = (target) => {
    const exit = exitForArrow(target, arrow);
    return exit && 'block' in exit ? caretIn(addProvisionalLine(exit)) : exit;
  };
  const result = run(move, html);
  expect(result?.replace('|<br>', '|')).toBe(expected);
});

describe('a provisional line', () => {
  const open = () => {
    const block = document.createElement('div').appendChild(document.createElement('hr'));
    return addProvisionalLine({ block, side: 'after' });
  };

  it('goes unless it was edited or kept', () => {
    const [untouched, typed, kept] = [open(), open(), open()];
    typed.prepend('a');
    keepProvisionalLine(caretIn(kept));
    [untouched, typed, kept].forEach(endProvisionalLine);
    expect([untouched, typed, kept].map((line) => !!line.parentNode)).toEqual([false, true, true]);
  });

  it('has no provisional copy', () => {
    const line = open();
    const copy = line.parentNode.appendChild(line.cloneNode(true)) as Element;
    expect([line, copy].map(isProvisional)).toEqual([true, false]);
  });
});
