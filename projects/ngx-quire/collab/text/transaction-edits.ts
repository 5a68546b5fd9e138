import type { ɵEdit as Edit } from 'ngx-quire/document/model';
import * as Y from 'yjs';
import { decodeInsert, markIn } from './encoding';
import type { MarkChanges } from './follow';

type Formats = Map<string, string | null>;

function differences(before: Formats, after: Formats, kinds: Set<string>): MarkChanges | undefined {
  for (const kind of kinds)
    if ((before.get(kind) ?? null) === (after.get(kind) ?? null)) kinds.delete(kind);
  if (kinds.size === 0) return undefined;
  return Object.fromEntries([...kinds].map((kind) => [kind, after.get(kind) ?? null]));
}

/**
 * What a transaction has done to the text. Yjs's own delta would also delete the formats that it finds
 * needless: an edit that a reader may not make, and one that spreads a mark if two people make it.
 */
export function editsIn(transaction: Y.Transaction, text: Y.Text): Edit[] {
  const { beforeState, deleteSet, changed } = transaction;
  const edits: Edit[] = [];
  const formatsBefore: Formats = new Map();
  const formats: Formats = new Map();
  const changedKinds = new Set<string>();
  let kept = 0;
  const add = (edit: Edit): void => {
    if (kept > 0) edits.push({ keep: kept });
    kept = 0;
    edits.push(edit);
  };

  for (let item = text._start; item; item = item.right) {
    const { id, content, length } = item;
    const isOld = id.clock < (beforeState.get(id.client) ?? 0);
    const wasThere = isOld && (!item.deleted || Y.isDeleted(deleteSet, id));
    if (!wasThere && item.deleted) continue;
    if (content instanceof Y.ContentFormat) {
      if (wasThere) formatsBefore.set(content.key, markIn(content));
      if (!item.deleted) formats.set(content.key, markIn(content));
      if (!wasThere || item.deleted) changedKinds.add(content.key);
      continue;
    }
    if (!item.countable) continue;
    const hasNewFields = content instanceof Y.ContentType && changed.has(content.type);
    if (wasThere && !item.deleted && !hasNewFields) {
      const marks = differences(formatsBefore, formats, changedKinds);
      if (marks) add({ keep: length, marks });
      else kept += length;
      continue;
    }
    if (wasThere) add({ remove: length });
    if (item.deleted) continue;
    const attributes = Object.fromEntries(formats);
    for (const insert of content instanceof Y.ContentString ? [content.str] : content.getContent())
      add({ insert: decodeInsert({ insert, attributes }) });
  }
  return edits;
}
