import type { EditorTranslator } from 'ngx-quire';
import type { Preferences } from '../symbols/preferences';
import { SymbolSearch } from '../symbols/search';
import { withSkinTone } from '../symbols/skin-tones';
import type { SymbolGroup } from '../symbols/symbol';
import type { EmojiItem } from './suggestions';
import { emojiTest } from './support';

interface StoredEmoji {
  readonly emoji: string;
  readonly name: string;
  readonly emoji_version: string;
  readonly skin_tone_support: boolean;
}

interface StoredGroup {
  readonly slug: string;
  readonly name: string;
  readonly emojis: readonly StoredEmoji[];
}

const MAX_SUGGESTED = 20;
/** Every system that runs a supported browser has the emoji up to this version. */
const COMMON_VERSION = 11;

const GROUPS: Partial<Record<string, Omit<SymbolGroup, 'symbols'>>> = {
  smileys_emotion: {
    label: 'Smileys',
    icon: 'M17 10a7 7 0 1 1-14 0 7 7 0 0 1 14 0zM7 12a3.6 3.6 0 0 0 6 0M7.7 8v.3m4.6-.3v.3',
  },
  people_body: {
    label: 'People',
    icon: 'M13 6.5a3 3 0 1 1-6 0 3 3 0 0 1 6 0zM4 17a6 5 0 0 1 12 0',
  },
  animals_nature: {
    label: 'Animals and nature',
    icon: 'M5 14C3 7 9 4 16.5 3.5 17 12 12 17 5 14zm-1.5 3C6 12 8 10 12 8',
  },
  food_drink: {
    label: 'Food and drink',
    icon: 'M4 8h10v5a4 4 0 0 1-4 4H8a4 4 0 0 1-4-4zm10 1h1a2.2 2.2 0 0 1 0 4.5h-1M7 3v2m4-2v2',
  },
  travel_places: {
    label: 'Travel and places',
    icon: 'M10 17.5S4.5 12.5 4.5 8.2a5.5 5.5 0 0 1 11 0c0 4.3-5.5 9.3-5.5 9.3zm2-9.3a2 2 0 1 1-4 0 2 2 0 0 1 4 0',
  },
  activities: {
    label: 'Activities',
    icon: 'M17 10a7 7 0 1 1-14 0 7 7 0 0 1 14 0zM5 5a7 7 0 0 1 0 10M15 5a7 7 0 0 0 0 10',
  },
  objects: {
    label: 'Objects',
    icon: 'M7.5 14c0-2.5-2.5-3-2.5-6a5 5 0 0 1 10 0c0 3-2.5 3.5-2.5 6zm.5 3h4',
  },
  symbols: {
    label: 'Symbols',
    icon: 'M10 16.5C-2 9 5.5 1 10 6.5 14.5 1 22 9 10 16.5z',
  },
  flags: { label: 'Flags', icon: 'M5 17V3.5h10.5L13 7.5l2.5 4H5' },
};

let loaded: readonly SymbolGroup[] | undefined;

/** The emoji that this device can draw, in Unicode's groups and order. */
export async function loadEmoji(): Promise<readonly SymbolGroup[]> {
  const [groups, keywords] = await Promise.all([
    import('unicode-emoji-json/data-by-group.json'),
    import('emojilib'),
  ]);
  return (loaded ??= toGroups(groups.default, keywords.default));
}

function toGroups(
  groups: readonly StoredGroup[],
  keywords: Readonly<Record<string, readonly string[]>>,
): SymbolGroup[] {
  const isDrawn = emojiTest();
  // A font has a version whole, so its first emoji speaks for it.
  const versions = new Map<string, boolean>();
  const isKnown = ({ emoji, emoji_version: version }: StoredEmoji): boolean => {
    if (!versions.has(version))
      versions.set(version, Number(version) <= COMMON_VERSION || isDrawn(emoji));
    return !!versions.get(version);
  };
  return groups.map(({ slug, name, emojis }) => ({
    label: name,
    ...GROUPS[slug],
    symbols: emojis.filter(isKnown).map(({ emoji, name, skin_tone_support: hasSkinTones }) => ({
      text: emoji,
      name,
      keywords: keywords[emoji],
      hasSkinTones,
    })),
  }));
}

export async function emojiSuggester(
  preferences: Preferences,
  translator: EditorTranslator,
): Promise<(query: string) => EmojiItem[]> {
  const search = new SymbolSearch(await loadEmoji(), (name) => translator.translate(name));
  return (query) => {
    const { recent, tone } = preferences.read();
    return search
      .find(query, recent)
      .slice(0, MAX_SUGGESTED)
      .map((symbol) => {
        const text = withSkinTone(symbol, tone);
        const icon = `<svg viewBox="0 0 20 20"><text x="10" y="16" font-size="16" text-anchor="middle" fill="currentColor">${text}</text></svg>`;
        return { label: translator.translate(symbol.name), icon, text, base: symbol.text };
      });
  };
}
