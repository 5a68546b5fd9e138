import { grownSize } from './picture-size';

it.each([
  ['the longer move leads', [200, 100], [10, 50], true, [300, 150]],
  ['the shorter side keeps 8 pixels', [200, 100], [-500, 0], true, [16, 8]],
  ['the line is the limit', [200, 100], [900, 0], true, [600, 300]],
  ['a thin picture does not jump', [200, 2], [0, 0], true, [200, 2]],
  ['each side has its own limits', [200, 100], [900, -900], false, [600, 8]],
])('%s', (_name, [width, height], [x, y], isProportional, expected) => {
  const size = grownSize({ width, height }, { x, y }, isProportional, 600);
  expect([size.width, size.height]).toEqual(expected);
});
