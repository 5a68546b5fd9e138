import type { DocxImportOptions } from '../api';
import { NO_TIME } from '../items';
import type { Item, Presence, Stamp } from '../items';
import type { Pace } from '../pace';
import type { Package, Part, Relationships } from '../package/open-package';
import type { XmlElement } from '../package/xml-element';
import { VARIABLE } from '../vocabulary';
import type { NoteKind } from '../vocabulary';
import { Warnings } from '../warnings';
import { Counter } from './numbering';
import type { Marker, Numbering } from './numbering';
import type { Styles } from './styles';
import { cleanName, timeOf } from './values';

export interface Picture {
  readonly source: Package;
  readonly path: string;
  readonly alt: string;
  width?: number;
  height?: number;
  /** Clockwise, in degrees. The size is that before the turn. */
  readonly turn?: number;
  readonly float?: string;
  /** Set once it has been embedded or uploaded. */
  address?: string;
}

/** Something in a line. With `picture`, `bookmark` or `comment`, it is not yet an item. */
export interface ReadItem extends Item {
  readonly picture?: Picture;
  readonly bookmark?: string;
  readonly comment?: { readonly id: string; readonly edge: 'start' | 'end' };
}

/** How a paragraph or table stands. Its neighbours decide which containers that puts it in. */
export interface Shape {
  readonly name: string;
  /** The start tag of a quote or of the contents. */
  readonly wrapper?: string;
  readonly className?: string;
  readonly isRtl?: boolean;
  /** CSS, apart from the indent. */
  readonly style?: string;
  /** The indent, in twips. */
  readonly indent?: number;
  readonly firstLine?: number;
  /** In characters. It wins over `firstLine`. */
  readonly firstLineChars?: number;
  readonly marker?: Marker;
  /** Whether it belongs to an item before it that has the same indent. */
  readonly mayContinue?: boolean;
}

/** A paragraph, rule or table. */
export interface Block extends Presence {
  readonly pieces: readonly ReadItem[];
  readonly shape: Shape;
  readonly was?: { readonly stamp: Stamp; readonly shape: Shape };
  readonly parts?: readonly TablePart[];
  readonly isHeaderText?: boolean;
}

export interface TablePart extends Omit<Item, 'children'> {
  readonly parts?: readonly TablePart[];
  readonly blocks?: readonly Block[];
}

export interface NoteReference extends Presence {
  readonly id: string;
  readonly number: number;
  /** Of the document that has the note. */
  readonly reading: Reading;
}

/** What a document's text depends on. */
export interface DocumentParts {
  readonly source: Package;
  readonly main: Part;
  readonly styles: Styles;
  readonly numbering: Numbering;
  readonly settings?: XmlElement;
}

/** What all parts of one document share while it is read. */
export class Reading {
  // A document shares these five with those that are inserted in it.
  readonly documents: Reading[];
  readonly warnings: Warnings;
  readonly pictures: Picture[];
  /** The bookmarks that links lead to. */
  readonly targets: Set<string>;
  readonly notes: Record<NoteKind, Map<string, NoteReference>>;

  readonly source: Package;
  readonly main: Part;
  readonly styles: Styles;
  readonly numbering: Numbering;
  /** How many documents this one is inserted in. */
  readonly depth: number;
  /** The numbers as they are, and as they were before the tracked changes. */
  readonly counters: Readonly<Record<'now' | 'before', Counter>>;
  /** The relationships of the part that is being read. */
  relationships: Relationships;

  private readonly number: number;
  private readonly variables: Map<string | undefined, string | undefined>;
  private readonly stamps = new Map<string, Stamp>();

  constructor(
    parts: DocumentParts,
    readonly pace: Pace,
    readonly options: DocxImportOptions,
    outer?: Reading,
  ) {
    this.documents = outer?.documents ?? [];
    this.warnings = outer?.warnings ?? new Warnings();
    this.pictures = outer?.pictures ?? [];
    this.targets = outer?.targets ?? new Set();
    this.notes = outer?.notes ?? { footnote: new Map(), endnote: new Map() };
    this.source = parts.source;
    this.main = parts.main;
    this.styles = parts.styles;
    this.numbering = parts.numbering;
    this.depth = outer ? outer.depth + 1 : 0;
    this.counters = { now: new Counter(this.warnings), before: new Counter() };
    this.relationships = parts.main.relationships;
    this.number = this.documents.push(this);
    this.variables = new Map(
      parts.settings?.findAll('docVar').map((each) => [each.get('name'), each.get('val')]),
    );
  }

  /** The id of a note or a comment, apart from those of the other documents. */
  keyOf(element: XmlElement): string {
    return `${this.number} ${element.get('id') ?? ''}`;
  }

  /** What our export noted, because Word has no place for it. */
  variable(name: string): string | undefined {
    return this.variables.get(VARIABLE + name);
  }

  idOf(bookmark: string): string {
    const id = cleanName(this.variable(`id.${bookmark}`) ?? bookmark);
    // The sanitiser takes away an id that would hide a property.
    const isTaken =
      typeof document !== 'undefined' && (id in document || id in HTMLFormElement.prototype);
    return isTaken ? `${id}_` : id;
  }

  stampOf(change: XmlElement): Stamp {
    const author = change.get('author');
    const date = change.get('w16du:dateUtc') ?? change.get('date');
    const key = `${date} ${author}`;
    let stamp = this.stamps.get(key);
    if (!stamp) {
      const name = cleanName(author) || '?';
      stamp = {
        time: timeOf(date) || NO_TIME,
        author: this.options.authorId?.(name) || `word:${name}`,
        name,
      };
      this.stamps.set(key, stamp);
    }
    return stamp;
  }

  /** `around`, with what this element says if it is an insertion or a deletion. */
  within(element: XmlElement, around: Presence): Presence {
    const { name } = element;
    if (name === 'ins' || name === 'moveTo' || name === 'cellIns')
      return { ...around, inserted: this.stampOf(element) };
    if (name === 'del' || name === 'moveFrom' || name === 'cellDel')
      return { ...around, deleted: this.stampOf(element) };
    return around;
  }

  /** What the properties of a paragraph's mark, a row or a cell say. */
  presenceOf(properties: XmlElement | undefined, around: Presence): Presence {
    return properties?.children.reduce((all, each) => this.within(each, all), around) ?? around;
  }
}
