import { ɵOBJECT as OBJECT, ɵisWidgetTag as isWidgetTag } from 'ngx-quire/document';
import { ɵaddRun as addRun, ɵisSameJson as isSameJson } from 'ngx-quire/document/model';
import type {
  ɵContainer as Container,
  ɵEdit as Edit,
  ɵLine as Line,
  ɵLineEnd as LineEnd,
  ɵMarks as Marks,
  ɵRun as Run,
} from 'ngx-quire/document/model';
import * as Y from 'yjs';

// Objects and line ends are maps in the text. So two people who resize one picture do not double it,
// and one can align a line while the other makes it a heading.

type Fields = Y.Map<unknown>;

interface DeltaInsert {
  readonly insert?: unknown;
  readonly attributes?: Readonly<Record<string, unknown>>;
}

export const END_FIELDS = ['kind', 'within', 'name', 'attributes', 'fallback', 'isShort'] as const;
const KINDS: readonly unknown[] = ['empty', 'start', 'stop', 'column'];
const MAX_CONTAINERS = 200;

const textIn = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;

const marksIn = ({ attributes = {} }: DeltaInsert): Marks =>
  Object.fromEntries(
    Object.entries(attributes).filter((entry): entry is [string, string] => !!textIn(entry[1])),
  );

function containerIn(value: unknown): Container {
  const { name, attributes, opens, key } = Object(value);
  const own = textIn(name) || 'div';
  return textIn(key) === undefined
    ? { name: own, attributes: textIn(attributes), ...(opens === true && { opens }) }
    : { name: own, key };
}

/** Anyone in the document can have written these, so nothing is taken on trust. */
function endIn(fields: Fields): LineEnd {
  const [kind, within, name, attributes, fallback, isShort] = END_FIELDS.map((field) =>
    fields.get(field),
  );
  return {
    kind: KINDS.includes(kind) ? (kind as LineEnd['kind']) : 'text',
    within: Array.isArray(within) ? within.slice(0, MAX_CONTAINERS).map(containerIn) : [],
    name: textIn(name) ?? '',
    attributes: textIn(attributes) ?? '',
    ...(typeof fallback === 'string' && { fallback }),
    ...(isShort === true && { isShort }),
  };
}

/** The text as it stands. `rest` follows the last line end, if that has been deleted. */
export interface Sequence {
  readonly lines: readonly Line[];
  readonly rest: readonly Run[];
}

export type Unit = Run | LineEnd;

export const sizeOf = (unit: Unit): number => ('text' in unit ? unit.text.length : 1);

/** The mark that a format sets, or `null` if it ends one. */
export const markIn = ({ value }: Y.ContentFormat): string | null => textIn(value) || null;

export const isLineEnd = ({ content }: Y.Item): boolean =>
  content instanceof Y.ContentType && content.type instanceof Y.Map && !content.type.has('object');

export function decodeInsert(operation: DeltaInsert): Unit {
  const { insert } = operation;
  if (insert instanceof Y.Map && !insert.has('object')) return endIn(insert);
  if (typeof insert === 'string') return { text: insert, marks: marksIn(operation) };
  const object = (insert instanceof Y.Map && textIn(insert.get('object'))) || '<wbr>';
  return { text: OBJECT, marks: marksIn(operation), object };
}

export function decode(text: Y.Text): Sequence {
  const lines: Line[] = [];
  let runs: Run[] = [];
  for (const unit of (text.toDelta() as DeltaInsert[]).map(decodeInsert)) {
    if ('text' in unit) {
      addRun(runs, unit);
    } else {
      lines.push({ runs, end: unit });
      runs = [];
    }
  }
  return { lines, rest: runs };
}

const entriesOf = (end: LineEnd): [string, unknown][] =>
  END_FIELDS.flatMap((field): [string, unknown][] =>
    end[field] === undefined ? [] : [[field, end[field]]],
  );

const encodeEnd = (end: LineEnd): Fields => new Y.Map(entriesOf(end));

function setEnd(fields: Fields, end: LineEnd): void {
  for (const field of END_FIELDS) {
    if (end[field] === undefined) fields.delete(field);
    else if (!isSameJson(fields.get(field), end[field])) fields.set(field, end[field]);
  }
}

function fieldsByOffset(text: Y.Text): Map<number, Fields> {
  const found = new Map<number, Fields>();
  let offset = 0;
  for (let item = text._start; item; item = item.right) {
    if (item.deleted || !item.countable) continue;
    const { content } = item;
    if (content instanceof Y.ContentType && content.type instanceof Y.Map)
      found.set(offset, content.type);
    offset += item.length;
  }
  return found;
}

/**
 * A map that exists once the text has had a widget. Clients from before widgets take its name for a later
 * encoding, and ask for an update: they would drop a block's fallback, and count an inline one by its letters.
 */
export const WIDGETS_NAME = 'quire-text-widgets-1';

function addsWidget(edit: Edit): boolean {
  if ('remove' in edit) return false;
  const unit = 'insert' in edit ? edit.insert : (edit.end ?? edit);
  return 'kind' in unit ? unit.fallback !== undefined : isWidgetTag(unit.object ?? '');
}

/** Call it in a transaction. */
export function applyEdits(text: Y.Text, edits: readonly Edit[]): void {
  let all: Map<number, Fields> | undefined;
  let offset = 0;
  const delta = edits.map((edit) => {
    if ('remove' in edit) {
      offset += edit.remove;
      return { delete: edit.remove };
    }
    if ('keep' in edit) {
      const fields = (edit.end ?? edit.object) && (all ??= fieldsByOffset(text)).get(offset);
      if (fields && edit.end) setEnd(fields, edit.end);
      else if (fields) fields.set('object', edit.object);
      offset += edit.keep;
      return { retain: edit.keep, attributes: edit.marks };
    }
    const { insert } = edit;
    if ('kind' in insert) return { insert: encodeEnd(insert) };
    // A copy, as Yjs writes to it.
    const attributes = { ...insert.marks };
    return {
      insert: insert.object ? new Y.Map([['object', insert.object]]) : insert.text,
      attributes,
    };
  });
  text.applyDelta(delta);
  const { doc } = text;
  if (doc && !doc.share.has(WIDGETS_NAME) && edits.some(addsWidget))
    doc.getMap(WIDGETS_NAME).set('isUsed', true);
}
