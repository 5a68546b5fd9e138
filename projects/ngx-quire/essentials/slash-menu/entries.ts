import type { Editor, EditorButton, EditorTranslator } from 'ngx-quire';
import { ɵnameIn as nameIn } from 'ngx-quire/document';
import { ɵlineIcon as lineIcon } from 'ngx-quire/private/icons';
import { slashSourcesOf } from './items';
import type { SlashItem } from './items';
import {
  BLOCKS,
  BLOCK_STYLES,
  LISTED,
  MARKUP,
  MORE,
  NEVER_LISTED,
  NOT_IN_CAPTIONS,
  SEARCH_ONLY,
  TOGGLES,
} from './known-buttons';

/** An item whose texts are translated. */
export type Entry = Omit<SlashItem, 'permission' | 'enabled'>;

/** Keeps the labels in one column. */
const DEFAULT_ICON = lineIcon('m8 6 4 4-4 4');

/** Gathers what one editor's slash menu can offer at its caret. */
export class Entries {
  private readonly allowed = new Map<string, boolean>();

  constructor(
    private readonly editor: Editor,
    private readonly translator: EditorTranslator,
    private readonly names: readonly string[] = ['*'],
    private readonly excluded: readonly string[] = [],
  ) {}

  /** Those that only a search finds are left out unless `isSearch`, as menus are costly to read. */
  all(isSearch: boolean): Entry[] {
    const { editor, names } = this;
    const buttons = new Map(editor.buttons().map((button) => [button.name, button]));
    const sources = slashSourcesOf(editor);
    const others = [...new Set([...LISTED.keys(), ...buttons.keys()])].filter(
      (name) => !names.includes(name) && !NEVER_LISTED.has(name),
    );
    const entriesOf = (name: string | undefined): Entry[] => {
      const own = sources.filter(({ button }) => button === name);
      const button = name === undefined ? undefined : buttons.get(name);
      if (name !== undefined && !(button && this.offers(button))) return [];
      if (button && own.length === 0) return this.ofButton(button, isSearch);
      return own.flatMap(({ items }) =>
        this.ofItems(typeof items === 'function' ? items() : items),
      );
    };
    const entries = names
      .flatMap((name) => (name === '*' ? [...others, undefined] : name))
      .flatMap(entriesOf)
      .filter(({ searchOnly }) => isSearch || !searchOnly)
      .map((entry) => ({ ...entry, icon: entry.icon ?? DEFAULT_ICON }));
    const groups = [...new Set(entries.map(({ group }) => group))];
    return entries.sort((a, b) => groups.indexOf(a.group) - groups.indexOf(b.group));
  }

  private offers({ name, enabled }: EditorButton): boolean {
    if (this.excluded.includes(name) || !enabled()) return false;
    if (NOT_IN_CAPTIONS.has(name) && this.isInCaption()) return false;
    const markup = MARKUP.get(name);
    if (markup && !this.allowed.has(name))
      this.allowed.set(name, this.editor.cleanHtml(markup).includes(`<${nameIn(markup)}`));
    return this.allowed.get(name) ?? true;
  }

  private isInCaption(): boolean {
    return !!this.editor.closest('caption, figcaption, td, th')?.matches('caption, figcaption');
  }

  private ofItems(items: readonly SlashItem[]): Entry[] {
    return items
      .filter(({ permission }) => !permission || this.editor.can(permission))
      .filter(({ enabled }) => enabled?.() ?? true)
      .map((item) => ({
        ...item,
        label: this.translator.translate(item.label),
        description: this.translate(item.description),
        group: this.translate(item.group ?? MORE),
        keywords: [item.label, ...(item.keywords ?? [])],
      }));
  }

  private ofButton(button: EditorButton, isSearch: boolean): Entry[] {
    const { name } = button;
    if (name === 'block') return this.ofBlockStyles(button);
    const isNamed = this.names.includes(name);
    if (button.items) return isSearch || isNamed ? this.ofMenu(button, !isNamed) : [];
    const { group = MORE, description, keywords } = LISTED.get(name) ?? {};
    const searchOnly = SEARCH_ONLY.has(name) && !isNamed;
    return [{ ...this.entryOf(button, group, description, keywords), searchOnly }];
  }

  private ofBlockStyles(menu: EditorButton): Entry[] {
    const hasCodeButton = this.editor.buttons().some(({ name }) => name === 'codeBlock');
    return (menu.items?.() ?? [])
      .filter((item) => this.offers(item) && !(hasCodeButton && item.name === 'pre'))
      .map((item) => {
        const { description, keywords } = BLOCK_STYLES.get(item.name) ?? {};
        return this.entryOf(item, BLOCKS, description, keywords);
      });
  }

  private ofMenu(menu: EditorButton, searchOnly: boolean): Entry[] {
    return (menu.items?.() ?? [])
      .filter((item) => item.enabled())
      .flatMap((item) =>
        item.items
          ? this.ofMenu(item, searchOnly)
          : {
              label: item.label,
              description: searchOnly ? menu.label : undefined,
              group: menu.label,
              icon: (item.icon ?? menu.icon)?.markup,
              keywords: [menu.label],
              searchOnly,
              run: () => void item.run(),
            },
      );
  }

  private entryOf(button: EditorButton, group: string, description?: string, words = ''): Entry {
    // Whoever asks for a list in a list does not want it taken away.
    const isThere = (): boolean =>
      TOGGLES.has(button.name) && !!button.active() && this.editor.hasFormat(button.name);
    return {
      label: button.label,
      description: this.translate(description),
      group: this.translate(group),
      icon: button.icon?.markup,
      keywords: [button.name, ...words.split(' ')],
      run: () => void (isThere() || button.run()),
    };
  }

  private translate(text: string | undefined): string | undefined {
    return text && this.translator.translate(text);
  }
}
