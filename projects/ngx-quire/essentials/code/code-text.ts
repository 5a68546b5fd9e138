import {
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵcharacterOf as characterOf,
  ɵisBlock as isBlock,
  ɵisElement as isElement,
  ɵisText as isText,
  ɵisWidget as isWidget,
} from 'ngx-quire/document';
import type { Artefacts } from 'ngx-quire/document';

/** A stretch of a text node, a break or an object. */
export interface Piece {
  readonly node: ChildNode;
  /** Where it starts in its node. */
  readonly offset: number;
  /** Where it starts in its block. */
  readonly position: number;
  /** One character for each position. */
  readonly text: string;
  readonly change?: 'inserted' | 'deleted';
}

const BETWEEN_FILLERS = /[^\u200b\ufeff]+/g;

/** None for a block that holds other blocks, whose lines these would not tell apart. */
export function piecesOf(block: Element, artefacts: Artefacts = NO_ARTEFACTS): Piece[] {
  const pieces: Piece[] = [];
  let position = 0;
  let holdsBlocks = false;
  const visit = (node: ChildNode, change?: Piece['change']): void => {
    const add = (text: string, offset = 0): void => {
      pieces.push({ node, offset, position, text, change });
      position += text.length;
    };
    if (isText(node)) for (const run of node.data.matchAll(BETWEEN_FILLERS)) add(run[0], run.index);
    if (!isElement(node) || artefacts.role(node) === 'drop') return;
    holdsBlocks ||= isBlock(node);
    const character = characterOf(node.localName, isWidget(node));
    if (character) return add(character);
    if (node.matches('del[data-deleted]')) change = 'deleted';
    else if (node.matches('ins[data-inserted]')) change ??= 'inserted';
    node.childNodes.forEach((child) => visit(child, change));
  };
  block.childNodes.forEach((child) => visit(child));
  return holdsBlocks ? [] : pieces;
}

export const textOf = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join('');

/** The code as it would run: without what a tracked change deletes, and with plain spaces. */
export const sourceOf = (pieces: readonly Piece[]): string =>
  textOf(pieces.filter(({ change }) => change !== 'deleted')).replaceAll('\u00a0', ' ');
