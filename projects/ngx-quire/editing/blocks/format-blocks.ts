import { keepingSelection } from '../command';
import type { EditResult, EditTarget } from '../command';
import { alignLines, alignmentOf } from './align';
import { shiftLines } from './indent';
import type { IndentStep } from './indent';
import { selectedLines } from './lines';
import type { Line } from './lines';
import { isInList, makeList, removeList } from './lists';
import { blockTagOf, hasBlockTag, prepareCode, setBlockTag } from './paragraph-style';
import { isQuoted, makeQuote, removeQuote } from './quotes';

export type BlockFormat =
  'align' | 'block' | 'bulletList' | 'indent' | 'numberedList' | 'outdent' | 'quote';

const LISTS = { bulletList: 'ul', numberedList: 'ol' } as const;

export const isBlockFormat = (name: string): name is BlockFormat =>
  /^(?:align|block|bulletList|indent|numberedList|outdent|quote)$/.test(name);

/**
 * Whether a list or a quote holds every selected line, and so would be taken off.
 * An alignment and a block's tag are read from the first line.
 */
export function hasBlockFormat(target: EditTarget, name: BlockFormat, value?: string): boolean {
  const { root } = target;
  let isOn = false;
  for (const line of selectedLines(target)) {
    if (line.kind === 'sealed' && name !== 'quote') continue;
    if (name === 'indent' || name === 'outdent') return false;
    if (name === 'block') return hasBlockTag(line, value ?? 'p', root);
    if (name === 'align') {
      const alignment = alignmentOf(line, root);
      return value === undefined ? alignment !== '' : alignment === value;
    }
    isOn = name === 'quote' ? isQuoted(line, root) : isInList(line, LISTS[name], root);
    if (!isOn) break;
  }
  return isOn;
}

/** Toggles a list or a quote, shifts an indent, or sets an alignment or a tag; `null` takes those off. */
export function formatBlocks(
  target: EditTarget,
  name: BlockFormat,
  value: string | null = null,
  step: IndentStep = {},
): EditResult | undefined {
  const tag = name === 'block' ? blockTagOf(value) : undefined;
  const lines = [...selectedLines(target)].filter(
    ({ kind }) => kind !== 'sealed' || name === 'quote',
  );
  if (lines.length === 0) return undefined;
  if (tag) prepareCode(lines, tag, target);
  return keepingSelection(target, () => change(lines, name, tag ?? value, step, target));
}

function change(
  lines: readonly Line[],
  name: BlockFormat,
  value: string | null,
  step: IndentStep,
  target: EditTarget,
): void {
  const { root } = target;
  switch (name) {
    case 'align':
      return alignLines(lines, value, root);
    case 'block':
      return setBlockTag(lines, value ?? 'p', target);
    case 'indent':
    case 'outdent':
      return shiftLines(lines, name === 'indent' ? 1 : -1, step, root);
    case 'quote':
      return hasBlockFormat(target, name) ? removeQuote(lines, root) : makeQuote(lines, target);
    default:
      return hasBlockFormat(target, name)
        ? removeList(lines, root)
        : makeList(lines, LISTS[name], target);
  }
}
