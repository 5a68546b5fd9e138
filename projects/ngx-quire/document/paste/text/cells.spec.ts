import { rowsOf } from './cells';

describe('rowsOf', () => {
  // prettier-ignore
  it.each([
    ['a\tb\nc\td', [['a', 'b'], ['c', 'd']]],
    ['a\tb\r\nc\td\r\n', [['a', 'b'], ['c', 'd']]],
    ['a\tb\rc\td\r', [['a', 'b'], ['c', 'd']]],
    ['\na\tb\nc\td\n\n', [['a', 'b'], ['c', 'd']]],
    ['\tQ1\nNorth\t\n\t\n1\t2', [['', 'Q1'], ['North', ''], ['', ''], ['1', '2']]],
    ['"a\r\nb"\t"say ""hi"""\n"c\td"\t', [['a\nb', 'say "hi"'], ['c\td', '']]],
    ['"Yes"\t5" nail\n"a" b\t"', [['"Yes"', '5" nail'], ['"a" b', '"']]],
    ['a\t"\nb\t"\nc\td', [['a', '"'], ['b', '"'], ['c', 'd']]],
    ['a\tb\tc\nd\te\nf\tg\th', [['a', 'b', 'c'], ['d', 'e'], ['f', 'g', 'h']]],
    ['1\tAda\n2\tBen', [['1', 'Ada'], ['2', 'Ben']]],
    ['Ada\t{{a}}\nBen\t{{b}}', [['Ada', '{{a}}'], ['Ben', '{{b}}']]],
    ['1.\tAda\t9\n2.\tBen\t8', [['1.', 'Ada', '9'], ['2.', 'Ben', '8']]],
  ])('reads %j', (text, rows) => expect(rowsOf(text, false)).toEqual(rows));

  it.each([
    'a\nb',
    'if (a) {\n\tb();\n}',
    '\ta = 1\n\tb = 2',
    '\tmov\teax, 1\n\tadd\teax, 2',
    'def f():\n\tif a:\n\t\treturn b',
    'all: a\n\tcc a',
    'int a;\t// one\nint b;\t// two',
    'a\t= 1\nb\t= 2',
    '#define A\t1\n#define B\t2',
    '     1\tone\n     2\ttwo',
    'Goals\n\tGrowth\n\t\tSales',
    'Goals\t\n\tGrowth',
    '•\tone\n•\ttwo',
    '1.\tone\na)\ttwo\no\tthree',
    '\tIt was late.\n\tWe left.',
    'It was\tlate.\nWe left.',
    'To:\tAda\nFrom:\tBen\n\nHello.',
    'a\t\tb\nlonger\tc',
  ])('leaves %j', (text) => expect(rowsOf(text, true)).toBeUndefined());

  it('takes one row only where asked to, and not a sentence with a tab', () => {
    expect(rowsOf('a\tb\n', false)).toBeUndefined();
    expect(rowsOf('a\tb', true)).toEqual([['a', 'b']]);
    expect(rowsOf('It was very late by then.\tWe left.', true)).toBeUndefined();
  });
});
