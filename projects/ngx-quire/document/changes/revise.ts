import {
  ɵTRACKING as TRACKING,
  ɵsharedEnds as sharedEnds,
  ɵsplitTag as splitTag,
} from 'ngx-quire/document';
import type { ɵOffsets as Offsets } from 'ngx-quire/document';
import type { Block } from './blocks';
import { disown } from './disown';
import { liftAttributes } from './items';
import type { Item, Stamp } from './items';
import { extentOf, fromFinal, shift, toFinal } from './positions';
import { leavingOn, resolve, stampsOf } from './resolve';
import type { Choice, Verdict } from './resolve';
import { changesGrid, resolveOnGrid, withCrossings } from './tables/mend';
import { track } from './track';
import { blocksAround, itemsOf, lengthOf, windowOf } from './window';
import { withLineEnds, writeItems } from './write';

export interface Revision {
  readonly pieces: readonly string[];
  readonly selection?: Offsets;
  /** The edit cannot be tracked, and this is the content from before it. */
  readonly isRefused?: boolean;
}

export interface Edit {
  readonly before: readonly Block[];
  readonly after: readonly Block[];
  /** The selection in `before`. */
  readonly edited?: Offsets;
  /** What the edit replaced in `before`, if that is known. */
  readonly replaced?: Offsets;
  /** The edit, and so `replaced`, is of the text as `showFinal` had shown it. */
  readonly isOfFinal?: boolean;
  /** The selection in `after`. */
  readonly selection?: Offsets;
  /** Without a stamp the edit is not tracked, and only kept out of the changes around it. */
  readonly stamp?: Stamp;
}

const htmlOf = (blocks: readonly Block[]): string[] => blocks.map(({ html }) => html);

function withItems(
  blocks: readonly Block[],
  from: number,
  to: number,
  items: readonly Item[],
): string[] {
  const html = writeItems(items, blocks[from - 1]?.head);
  return [...htmlOf(blocks.slice(0, from)), ...(html ? [html] : []), ...htmlOf(blocks.slice(to))];
}

/** An edit that goes on from one's own change has that change's time, and so merges with it. */
function stampBeside(items: readonly Item[], edited: Offsets, author: string): Stamp | undefined {
  let position = 0;
  for (const item of items) {
    const start = position;
    const end = (position += extentOf([item]));
    if (start > edited.end) break;
    if (end < edited.start || (item.children && (item.inserted ?? item.deleted))) continue;
    const own = item.children
      ? stampBeside(item.children, shift(edited, -start), author)
      : [item.inserted, item.deleted].find((stamp) => stamp?.author === author);
    if (own) return own;
  }
  return undefined;
}

/** Most keys only change the text of their author's own insertion, which is quick to see. */
function isWithinOwn(old: readonly Block[], fresh: readonly Block[], author: string): boolean {
  if (old.length !== 1 || fresh.length !== 1) return false;
  const before = old[0].html;
  const after = fresh[0].html;
  const start = before.lastIndexOf('>', sharedEnds(before, after).head - 1) + 1;
  const tag = before.slice(before.lastIndexOf('<', start - 1), start);
  const { name, attributes } = splitTag(tag);
  const { rest, tracking } = liftAttributes(attributes);
  const [was, is] = [before, after].map((html) => html.indexOf('<', start));
  return (
    name === 'ins' &&
    !rest &&
    !tracking.deleted &&
    !tracking.formatted &&
    is > start &&
    before.slice(was) === after.slice(is) &&
    tracking.inserted?.author === author
  );
}

/** Froala can turn a cell into a heading. A parser would move that out of the table, untracked. */
const isMisbuilt = ({ kind, formatting, children = [] }: Item): boolean =>
  (kind === 'cell' && !/^<(?:td|th|caption)[ >]/.test(formatting)) || children.some(isMisbuilt);

/** Finds in `old` what was replaced in the text as `made` shows it, where some deletions may be hidden. */
function placeAmongDeleted(
  old: readonly Item[],
  made: readonly Item[],
  replaced: Offsets,
  selected: Offsets,
): Offsets {
  const from = toFinal(made, replaced.start);
  // Only the selection can tell on which side of deleted text an edit was made.
  const find = (final: number, edge: number, side: 'before' | 'after'): number =>
    toFinal(old, edge) === final ? edge : fromFinal(old, final, side);
  const start = find(from, selected.start, 'after');
  const end = find(from + replaced.end - replaced.start, selected.end, 'before');
  return { start, end: Math.max(start, end) };
}

/** What to show after an edit, or `undefined` if that is what the edit has left. */
export function revise({
  before,
  after,
  edited,
  replaced,
  isOfFinal,
  selection,
  stamp,
}: Edit): Revision | undefined {
  const { head, tail, old: oldBlocks, fresh: newBlocks } = windowOf(before, after);
  if (!stamp && !oldBlocks.some(({ isTracked }) => isTracked)) return undefined;

  if (stamp && isWithinOwn(oldBlocks, newBlocks, stamp.author)) return undefined;

  const base = lengthOf(before.slice(0, head));
  const old = itemsOf(oldBlocks);
  const made = itemsOf(newBlocks);
  const was = edited && shift(edited, -base);
  if (stamp && made.some(isMisbuilt))
    return { pieces: htmlOf(before), selection: edited, isRefused: true };
  const found = replaced && shift(replaced, -base);
  const place =
    found && was && isOfFinal ? placeAmongDeleted(old, made, found, was) : (found ?? was);
  const mayInherit =
    !stamp || newBlocks.some(({ html }) => html.includes(` ${TRACKING.deleted}="`));
  const own = mayInherit ? disown(old, made, place, { keepsTracking: !stamp }) : made;
  const final = resolve(own, 'accept');
  // A row or a column is told from the others by its stamp.
  const isOfGrid =
    old.some(({ children }) => children) && changesGrid(resolve(old, 'accept'), final);
  const beside = stamp && place && !isOfGrid ? stampBeside(old, place, stamp.author) : undefined;
  const used = beside ?? stamp;
  const tracked = used ? track(old, final, used, place) : own;
  const result = isOfGrid ? withCrossings(tracked, used?.author) : tracked;
  const pieces = withItems(after, head, after.length - tail, result);
  if (pieces[head] === htmlOf(newBlocks).join('')) return undefined;
  if (!selection) return { pieces };

  const isShorter = (): boolean => extentOf(final) < extentOf(resolve(old, 'accept'));
  const isForward = !!was && was.start === was.end && place?.start === was.start && isShorter();
  const written = withLineEnds(result);
  const move = (position: number, side: 'before' | 'after'): number =>
    position < base || !used
      ? position
      : base + fromFinal(written, toFinal(own, position - base), side);
  const end = move(selection.end, isForward ? 'after' : 'before');
  return {
    pieces,
    selection: {
      start: selection.start < selection.end ? Math.min(move(selection.start, 'after'), end) : end,
      end,
    },
  };
}

/**
 * The blocks around a selection with their changes accepted, or `undefined` if they have none. An
 * engine that edits those does just what it would do if nothing were tracked.
 */
export function showFinal(
  blocks: readonly Block[],
  selection: Offsets,
  isTyping: boolean,
): Revision | undefined {
  const [from, to] = blocksAround(blocks, selection);
  const near = blocks.slice(from, to);
  if (!near.some(({ isTracked }) => isTracked)) return undefined;

  const base = lengthOf(blocks.slice(0, from));
  const items = itemsOf(near);
  const [start, end] = [selection.start, selection.end].map((position) =>
    toFinal(items, position - base),
  );
  // Typing takes the formatting of the text before it, or at a line's start, of that after it.
  if (isTyping && selection.start === selection.end) {
    const at = selection.start - base;
    const followsDeleted = at > 0 && toFinal(items, at - 1) === start;
    if (!followsDeleted && toFinal(items, at + 1) > start) return undefined;
  }
  return {
    pieces: withItems(blocks, from, to, resolve(items, 'accept')),
    selection: shift({ start, end }, base),
  };
}

/** Moves a position by the cells that the tables before it have gained or lost. */
function pastTables(before: readonly Item[], after: readonly Item[], position: number): number {
  let end = 0;
  let growth = 0;
  for (const [index, item] of before.entries()) {
    if ((end += extentOf([item])) > position) break;
    growth += extentOf([after[index]]) - extentOf([item]);
  }
  return position + growth;
}

/** The content with the chosen changes accepted or rejected. The selection stays with its text. */
export function resolveChanges(
  blocks: readonly Block[],
  selection: Offsets,
  verdict: Verdict,
  isChosen: Choice,
): Revision | undefined {
  const holds = (item: Item): boolean =>
    stampsOf(item).some(([aspect, stamp]) => isChosen(item, aspect, stamp)) ||
    !!item.children?.some(holds);
  const isTouched = (block: Block): boolean => block.isTracked && block.items.some(holds);
  const first = blocks.findIndex(isTouched);
  const last = blocks.map(isTouched).lastIndexOf(true);
  if (first < 0) return undefined;
  // Lines that lose their end run into the next, and a list can close up with the one before.
  const from = Math.max(first - 1, 0);
  const to = Math.min(last + 2, blocks.length);
  const items = itemsOf(blocks.slice(from, to));
  const base = lengthOf(blocks.slice(0, from));
  const leaving = leavingOn(verdict);
  const isGone = (item: Item): boolean => {
    const stamp = item[leaving];
    return !!stamp && isChosen(item, leaving, stamp);
  };
  const [plain, result] = [resolve, resolveOnGrid].map((run) => run(items, verdict, isChosen));
  const move = (position: number): number =>
    position < base
      ? position
      : base + pastTables(plain, result, toFinal(items, position - base, isGone));
  return {
    pieces: withItems(blocks, from, to, result),
    selection: { start: move(selection.start), end: move(selection.end) },
  };
}
