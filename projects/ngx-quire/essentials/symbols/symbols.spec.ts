import { CHARACTERS } from '../characters/characters';
import { provideSpecialCharacters } from '../characters/special-characters';
import { loadEmoji } from '../emoji/catalogue';
import { cellAfter, layOut } from './grid';
import { Preferences } from './preferences';
import { SymbolSearch } from './search';
import { withSkinTone } from './skin-tones';

const same = (name) => name;
const texts = (symbols) => symbols.map(({ text }) => text);

describe('emoji', () => {
  it('takes every skin tone to a sequence that Unicode recommends', async () => {
    const recommended = new RegExp('^\\p{RGI_Emoji}$', 'v');
    const all = (await loadEmoji()).flatMap(({ symbols }) => symbols);
    const known = all.filter(({ text, hasSkinTones }) => hasSkinTones && recommended.test(text));
    expect(known.length).toBeGreaterThan(300);
    const toned = known.flatMap((symbol) => [1, 5].map((tone) => withSkinTone(symbol, tone)));
    expect(toned.filter((text) => !recommended.test(text) || !/\p{EMod}/u.test(text))).toEqual([]);
  });

  it.each([
    ['cat', '🐈'],
    ['thumbs_up', '👍'],
    ['+1', '👍'],
    ['-1', '👎'],
    ['100', '💯'],
    ['tada', '🎉'],
    ['fire', '🔥'],
    ['heart', '❤️'],
    ['smile', '😀'],
    ['GERMANY', '🇩🇪'],
    ['pinata', '🪅'],
    ['🚀', '🚀'],
  ])('finds %j first', async (query, text) => {
    expect(new SymbolSearch(await loadEmoji(), same).find(query)[0].text).toBe(text);
  });

  it('finds translated names, and puts recent ones first among equals', async () => {
    const search = new SymbolSearch(
      await loadEmoji(),
      (name) => ({ rocket: '小火箭' })[name] ?? name,
    );
    expect(texts(search.find('火箭'))).toEqual(['🚀']);
    expect(search.find('smile', ['😼'])[0].text).toBe('😼');
    expect(search.find('  ')).toEqual([]);
  });
});

describe('special characters', () => {
  const all = CHARACTERS.flatMap(({ symbols }) => symbols);

  it('has each once, with a name', () => {
    expect(new Set(texts(all)).size).toBe(all.length);
    expect(
      all.filter(({ name }) => !/^[a-z][a-z -]+$/.test(name) || /undefined/.test(name)),
    ).toEqual([]);
  });

  it.each([
    ['euro', '€'],
    ['u umlaut', 'ü'],
    ['capital e acute', 'É'],
    ['1/2', '½'],
    ['em dash', '—'],
  ])('finds %j first', (query, text) => {
    expect(new SymbolSearch(CHARACTERS, same).find(query)[0].text).toBe(text);
  });

  it('refuses bad options', () => {
    for (const characters of [{}, ['a'], 'ab', { 'a\nb': 'lines' }, { a: 1 }, undefined])
      expect(() => provideSpecialCharacters({ groups: [{ label: 'A', characters }] })).toThrow(
        'characters with their names',
      );
    expect(() => provideSpecialCharacters({ builtIn: false })).toThrow('need `groups`');
  });
});

describe('the grid', () => {
  const group = (length) => ({ label: '', symbols: Array.from({ length }, () => ({})) });
  const cells = layOut([group(3), group(0), group(20)]).flatMap(({ cells }) => cells);

  it.each([
    [2, 'ArrowRight', 3],
    [0, 'ArrowLeft', 0],
    [1, 'ArrowDown', 4],
    [10, 'ArrowUp', 2],
    [18, 'ArrowDown', 22],
    [0, 'PageDown', 19],
    [5, 'End', 22],
    [5, 'a', undefined],
  ])('goes from %i by %s to %s', (from, key, to) => {
    expect(cellAfter(cells, cells[from], key, false)?.index).toBe(to);
  });

  it('is mirrored from right to left', () => {
    expect(cellAfter(cells, cells[1], 'ArrowLeft', true).index).toBe(2);
  });
});

describe('preferences', () => {
  afterEach(() => localStorage.clear());

  it('outlast the page only if they have a key', () => {
    for (const key of ['key', undefined]) {
      const preferences = new Preferences(key);
      for (const text of 'aba') preferences.addRecent(text);
      expect(preferences.read().recent).toEqual(['a', 'b']);
    }
    expect(new Preferences('key').read().recent).toEqual(['a', 'b']);
    expect(localStorage).toHaveLength(1);
  });

  it.each(['{', 'null', '{"recent":3}', '{"recent":[1],"tone":9}'])('pass over %s', (stored) => {
    localStorage.setItem('key', stored);
    expect(new Preferences('key').read()).toEqual({ recent: [], tone: 0 });
  });
});
