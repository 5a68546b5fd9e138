import type { Item, Presence, Stamp } from '../items';
import type { Pace } from '../pace';
import type { RelationshipList } from '../package/write-package';
import { w } from '../package/xml';
import { VARIABLE } from '../vocabulary';
import type { Warnings } from '../warnings';
import { Notes } from './notes';
import { Numbering } from './numbering';
import type { Media } from './media';
import { Tags } from './tags';
import type { Tag } from './tags';

/** An item, or XML that takes no position, such as the start of a comment. */
export interface WriteItem extends Item {
  readonly xml?: string;
  readonly children?: readonly WriteItem[];
}

/** What some content stands in. */
export interface Context {
  /** The elements that it inherits from. */
  readonly outer: readonly Tag[];
  readonly presence: Presence;
  /** The width available, in twips. */
  readonly width: number;
  readonly usualStyle?: string;
  /** The relationships of the part that the content is written to. */
  readonly relationships: RelationshipList;
  readonly isInNote?: boolean;
}

const MAX_BOOKMARK = 40;

/** Word's times have whole seconds. */
export function dateOf(time: string): string | undefined {
  const date = new Date(time);
  const year = date.getUTCFullYear();
  return year > 1900 && year < 10_000 ? date.toISOString().replace(/\.\d+Z/, 'Z') : undefined;
}

/** What all parts of one file share while it is written. */
export class Writing {
  readonly tags: Tags;
  readonly numbering: Numbering;
  readonly notes: Notes;
  readonly variables = new Map<string, string>();
  /** The languages of code, each of which has a style. */
  readonly languages = new Set<string>();
  media = new Map<string, Media>();
  hasChanges = false;

  private lastId = 0;
  /** Word's name for each id, and those names in lower case. */
  private readonly bookmarks = new Map<string, string>();
  private readonly taken = new Set<string>();
  private readonly placed = new Set<string>();

  constructor(
    readonly pace: Pace,
    readonly warnings: Warnings,
  ) {
    this.tags = new Tags(warnings);
    this.numbering = new Numbering(warnings);
    this.notes = new Notes(this.tags);
  }

  newId(): number {
    return ++this.lastId;
  }

  /** Keeps what Word has no place for, so that an import can restore it. */
  note(name: string, value: string): void {
    if (value.length <= 255) this.variables.set(VARIABLE + name, value);
  }

  change(name: string, { name: author, time }: Stamp, content = ''): string {
    this.hasChanges = true;
    return w(name, { id: this.newId(), author: author || '?', date: dateOf(time) }, content);
  }

  /** The XML of an insertion or a deletion, for a paragraph's mark or a row. */
  marks({ inserted, deleted }: Presence): string {
    return (
      (inserted ? this.change('ins', inserted) : '') + (deleted ? this.change('del', deleted) : '')
    );
  }

  /** Word keeps one earlier state: the first, under the name of whoever changed it last. */
  formatChange(name: string, { formatted }: Item, write: (formatting: string) => string): string {
    if (!formatted) return '';
    const was = write(formatted[formatted.length - 1].was);
    return this.change(`${name}Change`, formatted[0].stamp, w(name, {}, was));
  }

  tracked(runs: string, { inserted, deleted }: Presence): string {
    const inner = deleted && runs ? this.change('del', deleted, runs) : runs;
    return inserted && runs ? this.change('ins', inserted, inner) : inner;
  }

  /** Word's names have letters, digits and `_`, are short, and have no case. */
  bookmarkName(id: string): string {
    let name = this.bookmarks.get(id);
    if (name) return name;
    const stem = id.replace(/[^\p{L}\p{N}_]|[^\0-\uffff]/gu, '_').replace(/^(?![\p{L}_])/u, 'a');
    name = stem.slice(0, MAX_BOOKMARK);
    for (let count = this.taken.size; this.taken.has(name.toLowerCase()); count++)
      name = `${stem.slice(0, MAX_BOOKMARK - 8)}_${count}`;
    this.taken.add(name.toLowerCase());
    this.bookmarks.set(id, name);
    if (name !== id) this.note(`id.${name}`, id);
    return name;
  }

  /** Puts a bookmark around the content for each of the tags whose id has none yet. */
  bookmarked(tags: readonly Tag[], content = ''): string {
    return tags.reduceRight((inner, { name, attributes }) => {
      const id = attributes['id'] ?? (name === 'a' ? attributes['name'] : undefined);
      if (!id || this.placed.has(id)) return inner;
      this.placed.add(id);
      const key = this.newId();
      return (
        w('bookmarkStart', { id: key, name: this.bookmarkName(id) }) +
        inner +
        w('bookmarkEnd', { id: key })
      );
    }, content);
  }
}
