import fc from 'fast-check';
import { check, dom } from '../../html.spec-helper';
import { serialize } from '../../serialize';
import { Blocks } from '../blocks';
import { listChanges } from '../list';
import { acceptAll, rejectAll, resolveHtml } from '../resolve';
import { revise, resolveChanges } from '../revise';

const blocksOf = (html) => new Blocks().read(html);
const canonical = (html) => serialize(dom(html));

// A table is a matrix of names here. A name that stands in several slots is a merged cell.

const matrixOf = (sketch) => sketch.split(' ').map((row) => [...row]);
const transpose = (matrix) => matrix[0].map((_name, column) => matrix.map((row) => row[column]));
const isBlank = (name) => name.startsWith('_');

function htmlOf(matrix) {
  const rows = matrix.map((names, row) =>
    names.map((name, column) => {
      if (names[column - 1] === name || matrix[row - 1]?.[column] === name) return '';
      const spans = Object.entries({ colspan: names, rowspan: transpose(matrix)[column] })
        .map(([key, line]) => [key, line.filter((each) => each === name).length])
        .map(([key, count]) => (count > 1 ? ` ${key}="${count}"` : ''));
      return `<td${spans.join('')}>${isBlank(name) ? '<br>' : name}</td>`;
    }),
  );
  return `<table><tbody>${rows.map((cells) => `<tr>${cells.join('')}</tr>`).join('')}</tbody></table>`;
}

/** The text in each slot, or `_`. It fails unless exactly one cell covers each. */
function gridOf(html) {
  const rows = [...dom(html).querySelectorAll('tr')];
  const slots = rows.map(() => []);
  rows.forEach(({ cells }, top) => {
    let left = 0;
    for (const { rowSpan, colSpan, textContent } of cells) {
      while (slots[top][left]) left++;
      for (let row = top; row < top + rowSpan; row++) {
        for (let column = left; column < left + colSpan; column++) {
          if (!slots[row] || slots[row][column]) throw new Error(`Cells collide in ${html}`);
          slots[row][column] = textContent || '_';
        }
      }
    }
  });
  const width = Math.max(...slots.map(({ length }) => length));
  if (slots.some((row) => row.filter(Boolean).length < width))
    throw new Error(`A cell is missing in ${html}`);
  return slots.map((row) => row.join('')).join(' ');
}

const EDITS = {
  addRow(matrix, at, name) {
    const row = at % (matrix.length + 1);
    const added = matrix[0].map((_name, column) =>
      matrix[row] && matrix[row][column] === matrix[row - 1]?.[column]
        ? matrix[row][column]
        : name(),
    );
    return [...matrix.slice(0, row), added, ...matrix.slice(row)];
  },
  deleteRow: (matrix, at) =>
    matrix.length > 1 ? matrix.filter((_names, row) => row !== at % matrix.length) : matrix,
  addColumn: (matrix, at, name) => transpose(EDITS.addRow(transpose(matrix), at, name)),
  deleteColumn: (matrix, at) => transpose(EDITS.deleteRow(transpose(matrix), at)),
  merge(matrix, at) {
    const flat = matrix.flat();
    const kept = flat[at % flat.length];
    const next = flat[(at % flat.length) + 1];
    const lineOf = (name) => matrix.map((names) => names.includes(name)).join();
    return next && lineOf(kept) === lineOf(next) && ((at % flat.length) + 1) % matrix[0].length
      ? matrix.map((names) => names.map((name) => (name === next ? kept : name)))
      : matrix;
  },
  mergeDown: (matrix, at) => transpose(EDITS.merge(transpose(matrix), at)),
  split(matrix, at, name) {
    const flat = matrix.flat();
    let count = 0;
    return matrix.map((names) =>
      names.map((each) => (each === flat[at % flat.length] && count++ ? name() : each)),
    );
  },
};

const withoutOwn = (html, who) =>
  resolveHtml(html, 'reject', (_item, _aspect, { author }) => author === who);

/** Tracks each edit, and gives the value and the matrix after each. */
function play(sketch, steps, { isFilled = false } = {}) {
  let count = 0;
  const name = () => (isFilled ? String.fromCharCode(0x4e00 + count++) : `_${count++}`);
  const matrices = [matrixOf(sketch)];
  const original = htmlOf(matrices[0]);
  let value = original;
  steps.forEach(([who, what, at], index) => {
    matrices.push(EDITS[what](matrices.at(-1), at, name));
    const before = value;
    const final = htmlOf(matrices.at(-1));
    const stamp = { author: who, name: who, time: `T${index}` };
    const revision = revise({ before: blocksOf(before), after: blocksOf(final), stamp });
    value = canonical(revision?.pieces.join('') ?? final);
    expect([rejectAll(value), acceptAll(value)]).toEqual([original, final]);
    // This is what the server asks of a suggestion.
    expect(withoutOwn(value, who)).toBe(withoutOwn(before, who));
  });
  return { value, original, matrices };
}

function decide(value, verdict, pick) {
  const blocks = blocksOf(value);
  const { items, stamp } = pick(listChanges(blocks));
  const isChosen = (item, aspect, { author }) =>
    !!items.get(item)?.includes(aspect) && author === stamp.author;
  return canonical(resolveChanges(blocks, { start: 0, end: 0 }, verdict, isChosen).pieces.join(''));
}
const ofStep = (index) => (changes) => changes.find(({ stamp }) => stamp.time === `T${index}`);

describe.each([['Ben'], ['Cy']])('Ben changes a table, and then %s does', (second) => {
  // The results of accepting just the first, and just the second.
  it.each([
    ['ab cd', 'addColumn 1', 'addRow 1', 'a_b c_d', 'ab __ cd'],
    ['ab cd', 'addColumn 2', 'addRow 0', 'ab_ cd_', '__ ab cd'],
    ['ab cd', 'addRow 1', 'addColumn 1', 'ab __ cd', 'a_b c_d'],
    ['ab cd', 'deleteRow 0', 'addColumn 1', 'cd', 'a_b c_d'],
    ['ab cd', 'deleteColumn 0', 'addRow 2', 'b d', 'ab cd __'],
    ['ab cd', 'deleteRow 0', 'deleteColumn 1', 'cd', 'a c'],
    ['ab cd', 'deleteColumn 0', 'deleteRow 1', 'b d', 'ab'],
    ['ab cd', 'addColumn 1', 'deleteRow 0', 'a_b c_d', 'cd'],
    ['ab cd', 'addRow 1', 'deleteColumn 0', 'ab __ cd', 'b d'],
    ['aab cde', 'addColumn 1', 'addRow 2', 'aaab c_de', 'aab cde ___'],
    ['aab cde', 'deleteRow 0', 'addColumn 1', 'cde', 'aaab c_de'],
    ['aaa cde', 'addColumn 1', 'deleteColumn 3', 'aaaa c_de', 'aa cd'],
    ['aaa cde', 'addColumn 1', 'addColumn 3', 'aaaa c_de', 'aaaa cd_e'],
    ['ab ac de', 'addRow 1', 'addColumn 1', 'ab a_ ac de', 'a_b a_c d_e'],
    ['ab ac de', 'deleteRow 0', 'addColumn 2', 'ac de', 'ab_ ac_ de_'],
    ['ab ac de', 'deleteColumn 0', 'addRow 1', 'b c e', 'ab a_ ac de'],
    ['ab cd', 'merge 0', 'addColumn 1', 'aa cd', 'aab c_d'],
  ])('%s: %s, %s', (sketch, first, next, ...expected) => {
    const steps = [`Ben ${first}`, `${second} ${next}`].map((step) => step.split(' '));
    const { value } = play(
      sketch,
      steps.map(([who, what, at]) => [who, what, Number(at)]),
    );
    for (const accepted of [0, 1]) {
      for (const order of [
        [0, 1],
        [1, 0],
      ]) {
        const result = order.reduce(
          (html, step) => decide(html, step === accepted ? 'accept' : 'reject', ofStep(step)),
          value,
        );
        expect([gridOf(result), result.includes('data-')]).toEqual([expected[accepted], false]);
      }
    }
  });
});

it('keeps a text whose column is hard to tell, as the cells below it were merged', () => {
  const { value } = play('aab cde', [
    ['Ben', 'addColumn', 0],
    ['Ben', 'merge', 4],
    ['Ben', 'merge', 5],
  ]);
  const merged = [1, 2].reduce((html, step) => decide(html, 'accept', ofStep(step)), value);
  expect(gridOf(decide(merged, 'reject', ofStep(0)))).toMatch(/^a+b _+e$/);
});

it('shows each cell in its column, beside one that was added and then deleted', () => {
  const { value } = play(
    'ab cd',
    [
      ['Ben', 'addColumn', 1],
      ['Cy', 'addColumn', 1],
      ['Cy', 'deleteColumn', 2],
      ['Cy', 'deleteRow', 0],
    ],
    { isFilled: true },
  );
  expect(gridOf(value)).toBe('a_一b c七丁d');
});

it('mends a table that was stored with no marks where a row and a column cross', () => {
  const [column, row] = ['T0', 'T1'].map((time) => `data-inserted="${time} Ben Ben"`);
  const value = `<table><tbody><tr><td>a</td><td ${column}><br></td><td>b</td></tr><tr ${row}><td>c</td><td>d</td><td>e</td></tr></tbody></table>`;
  expect(gridOf(decide(decide(value, 'reject', ofStep(0)), 'accept', ofStep(1)))).toBe('ab ce');
});

it('gives a row that is added untracked its part in the open columns', () => {
  const { value } = play('abc', [
    ['Ben', 'addColumn', 1],
    ['Ben', 'deleteColumn', 3],
  ]);
  const after = value.replace('</tbody>', `<tr>${'<td><br></td>'.repeat(4)}</tr></tbody>`);
  const html = revise({ before: blocksOf(value), after: blocksOf(after) }).pieces.join('');
  expect([rejectAll(html), acceptAll(html)].map(gridOf)).toEqual(['abc ___', 'a_b ___']);
});

describe('any rows and columns, resolved one by one', () => {
  const runs = Number(process.env['SEEDS'] ?? 150);
  const LINES = ['addRow', 'addColumn', 'deleteRow', 'deleteColumn'];
  const stepsOf = (edits) =>
    fc.array(fc.tuple(fc.constantFrom('Ben', 'Cy'), fc.constantFrom(...edits), fc.nat(59)), {
      maxLength: 7,
      size: 'max',
    });
  const decisions = fc.array(fc.tuple(fc.constantFrom('accept', 'reject'), fc.nat(59)), {
    minLength: 8,
    maxLength: 8,
  });

  /** `each` hears of every decision. Both ways to end the review must give a grid all along. */
  function review(start, choices, each?) {
    let value = start;
    for (let turn = 0; value.includes('data-'); turn++) {
      expect(turn).toBeLessThan(40);
      const [verdict, at] = choices[turn % choices.length];
      value = decide(value, verdict, (changes) => {
        each?.(verdict, changes[at % changes.length]);
        return changes[at % changes.length];
      });
      [rejectAll(value), acceptAll(value)].forEach(gridOf);
    }
    return value;
  }

  it('leave a proper grid, with merged cells too', () => {
    const sketches = fc.constantFrom(
      'ab cd',
      'aab cde',
      'abc ade fgg',
      'aab aac def',
      'abb cbb cde',
    );
    check(
      fc.property(
        sketches,
        stepsOf([...LINES, ...Object.keys(EDITS)]),
        fc.boolean(),
        decisions,
        (sketch, steps, isFilled, choices) => {
          const { value } = play(sketch, steps, { isFilled });
          const result = gridOf(review(value, choices));
          // What no change concerns is still there.
          const untouched = dom(value).querySelectorAll(
            'tr:not([data-inserted], [data-deleted]) > td:not([data-inserted], [data-deleted])',
          );
          for (const { innerHTML } of untouched)
            if (!innerHTML.includes('<')) expect(result).toContain(innerHTML);
        },
      ),
      runs,
    );
  });

  it('leave just the rows and columns that were decided on, each text in its own', () => {
    check(
      fc.property(stepsOf(LINES), decisions, (steps, choices) => {
        const { value } = play('abc def ghi', steps, { isFilled: true });
        const shown = [...dom(value).querySelectorAll('tr')];
        const stampIn = (element, aspect) => element.getAttribute(`data-${aspect}`)?.split(' ')[0];
        const gone = new Set();
        const result = review(value, choices, (verdict, { items }) => {
          const aspect = verdict === 'accept' ? 'deleted' : 'inserted';
          for (const [item, aspects] of items)
            if (item.children && aspects.includes(aspect)) gone.add(item[aspect].time);
        });
        const stays = (element) =>
          ['inserted', 'deleted'].every((aspect) => !gone.has(stampIn(element, aspect)));
        const [rows, columns] = [shown, [...shown[0].cells]].map((all) => all.map(stays));
        const expected = matrixOf(gridOf(value))
          .filter((_names, row) => rows[row])
          .map((names) => names.filter((_name, column) => columns[column]).join(''));
        expect(gridOf(result)).toBe(expected.join(' ').trim());
      }),
      runs,
    );
  });
});
