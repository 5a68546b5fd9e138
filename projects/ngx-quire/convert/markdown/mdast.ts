import type { BlockContent, List, ListItem, Root, Text } from 'mdast';
import { gfmTableToMarkdown } from 'mdast-util-gfm-table';
import { gfmTaskListItemToMarkdown } from 'mdast-util-gfm-task-list-item';
import { defaultHandlers, toMarkdown } from 'mdast-util-to-markdown';
import type { Handle } from 'mdast-util-to-markdown';
import { widthOf } from '../text/width';

/** A longer cell sticks out, so that it does not pad every row. */
const MAX_COLUMN_WIDTH = 40;

/**
 * A line that is Markdown already. The library lays out the blocks, but within a line it would
 * escape every sign and spell letters as entities.
 */
export const written = (value: string): Text[] => [{ type: 'text', value }];

export interface Printed {
  readonly markdown: string;
  /** The marker of a list at the end. One that follows needs another, or the two would join. */
  readonly marker: string | undefined;
}

const line: Handle = ({ children }: { children: Text[] }) => children[0].value;

/** The library searches the list for each item's number, which is quadratic. */
const listItem: Handle = (item: ListItem, parent, state, info) => {
  const list = parent as List;
  const start = (list.start ?? 1) + (state.indexStack.at(-1) ?? 0);
  return defaultHandlers.listItem(item, { ...list, start, children: [item] }, state, info);
};

export function print(children: BlockContent[], markerBefore?: string): Printed {
  let result: Printed = { markdown: '', marker: markerBefore };
  const root: Handle = (node: Root, _parent, state, info) => {
    state.bulletLastUsed = markerBefore;
    state.containerPhrasing = (parent) => line(parent, undefined, state, info);
    result = { markdown: state.containerFlow(node, info), marker: state.bulletLastUsed };
    return '';
  };
  toMarkdown(
    { type: 'root', children },
    {
      bullet: '-',
      rule: '-',
      handlers: { root, listItem },
      // A table would otherwise run on from a line before it, or take in one after it.
      join: [(left, right) => (left.type === 'table' || right.type === 'table' ? 1 : undefined)],
      extensions: [
        gfmTableToMarkdown({
          tableCellPadding: true,
          stringLength: (cell) => Math.min(widthOf(cell), MAX_COLUMN_WIDTH),
        }),
        gfmTaskListItemToMarkdown(),
      ],
    },
  );
  return result;
}
