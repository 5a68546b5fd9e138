import { TextDiff } from './text-diff';

describe('TextDiff', () => {
  it.each([30, 1500])('keeps the other words of %i lines that have all changed', (count) => {
    const text = (word) =>
      Array.from({ length: count }, (_, line) => `${word} ${line} ${word} and ${word}\n`).join('');
    const [before, after] = [text('cat'), text('mouse')];
    const kept = new TextDiff(before, after).kept(() => []);
    const rest = text('');
    expect(kept.map(([from, , length]) => before.substr(from, length)).join('')).toBe(rest);
    expect(kept.map(([, to, length]) => after.substr(to, length)).join('')).toBe(rest);
  });
});
