import { ɵisTagMark as isTagMark, ɵkindOf as kindOf, ɵnameIn as nameIn } from 'ngx-quire/document';
import type { Marks } from './lines';

// A layer is a mark, or the start tag of an element that is no mark, such as a link.

/** Lists the kinds from the outside in, where their usual order would change what shows. */
const ORDER = 'order';

export const isGroup = (layer: string): boolean => layer.startsWith('<');

const rankOf = (layer: string): number => (isGroup(layer) ? 1 : isTagMark(layer) ? 2 : 0);

function usualOrder(marks: Marks): string[] {
  const kinds = Object.keys(marks).filter((kind) => kind !== ORDER);
  return kinds.sort((a, b) => rankOf(marks[a]) - rankOf(marks[b]) || (a < b ? -1 : 1));
}

/** A kind for each layer, so that two people can change different ones of the same text. */
export function marksFrom(layers: readonly string[]): Marks {
  const marks: Record<string, string> = {};
  const levels: string[][] = [[]];
  for (const layer of layers) {
    let kind = isGroup(layer) ? `<${nameIn(layer)}>` : kindOf(layer);
    while (kind in marks) kind += '+';
    marks[kind] = layer;
    if (isGroup(layer)) levels.push([kind], []);
    else levels[levels.length - 1].push(kind);
  }
  const usual = usualOrder(marks);
  const order = levels.flatMap((level) => usual.filter((kind) => level.includes(kind))).join(' ');
  return order === usual.join(' ') ? marks : { ...marks, [ORDER]: order };
}

/** The marks as layers, from the outside in. A merge may have added kinds that the order does not list. */
export function layersOf(marks: Marks): string[] {
  const usual = usualOrder(marks);
  const listed = [...new Set(marks[ORDER]?.split(' '))].filter((kind) => usual.includes(kind));
  const others = usual.filter((kind) => !listed.includes(kind));
  return [...listed, ...others].map((kind) => marks[kind]);
}
