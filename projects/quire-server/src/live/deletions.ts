import { ContentAny, ContentBinary, Item, decodeUpdate, findIndexSS, getState } from 'yjs';
import type { Doc } from 'yjs';

export const onlyDeletes = (update: Uint8Array): boolean =>
  decodeUpdate(update).structs.length === 0;

/** Deleting text can also change a line's settings, or write to the ledger of tracked changes. */
export const addsOnlySettings = (update: Uint8Array): boolean =>
  decodeUpdate(update).structs.every(
    (struct) => struct instanceof Item && struct.content instanceof ContentAny,
  );

/** The bytes of the sealed entries that an update deletes from an encrypted document. */
export function sealedBytesDeletedBy(update: Uint8Array, { store }: Doc): number {
  let bytes = 0;
  for (const [client, ranges] of decodeUpdate(update).ds.clients) {
    const structs = store.clients.get(client) ?? [];
    for (const { clock, len } of ranges.filter((each) => each.clock < getState(store, client))) {
      for (let at = findIndexSS(structs, clock); structs[at]?.id.clock < clock + len; at++) {
        const struct = structs[at];
        if (struct instanceof Item && struct.content instanceof ContentBinary)
          bytes += struct.content.content.length;
      }
    }
  }
  return bytes;
}
