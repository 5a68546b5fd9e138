import { orderExtensions } from './extension-order';

const extension = (name, ...requires) => ({ name, requires, initialize: () => undefined });
const names = (...levels) => orderExtensions(levels).map(({ name }) => name);

describe('orderExtensions', () => {
  it('starts with the furthest level, and puts requirements first', () => {
    expect(names([extension('c'), extension('d')], [extension('a', 'd'), extension('b')])).toEqual([
      'd',
      'a',
      'b',
      'c',
    ]);
  });

  it('lets the nearest win by name', () => {
    const [near, far] = [extension('a'), extension('a', 'missing')];
    expect(orderExtensions([[near], [far]])).toEqual([near]);
  });

  it('takes one class provided twice as one', () => {
    class Twice {
      name = 'twice';
      initialize() {
        return undefined;
      }
    }
    expect(names([new Twice(), new Twice()])).toEqual(['twice']);
  });

  it.each([
    [[extension('a', 'b')], /"a" requires "b".*provideExtensions/],
    [[extension('a', 'b'), extension('b', 'c'), extension('c', 'b')], /b → c → b\. Remove/],
    [[extension('a'), extension('a')], /named "a".*Rename one/],
    [[{ name: 'a' }], /`initialize\(editor\)` method/],
  ])('names the fix for a bad set (%#)', (level, message) => {
    expect(() => names(level)).toThrow(message);
  });
});
