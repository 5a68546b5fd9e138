import type { EditorSelection } from 'ngx-quire';
import type { ɵBlock as Block } from 'ngx-quire/document/changes';
import type { Change } from './change-tracker';

/** What a card quotes besides the added and deleted text. */
export interface Excerpt {
  /** The words beside a change that has none of its own. */
  readonly before?: string;
  readonly after?: string;
  readonly formatted?: string;
}

const MAX_FORMATTED = 200;
const MAX_BESIDE = 30;
const WORDLESS = /^[\s¶↵]*$/;

function textIn(blocks: readonly Block[], { start, end }: EditorSelection): string {
  let text = '';
  let position = 0;
  for (const block of blocks) {
    if (position >= end) break;
    if (position + block.extent > start)
      text += block.text.slice(Math.max(start - position, 0), end - position);
    position += block.extent;
  }
  return text;
}

export function excerptOf({ kind, range, found }: Change, blocks: readonly Block[]): Excerpt {
  const { start, end } = range;
  if (kind === 'formatting') {
    // A line's format is on its end, and concerns all of it.
    const text = textIn(blocks, { start, end: Math.min(end, start + MAX_FORMATTED) });
    if (text.trim()) return { formatted: text.trim().replace(/\n+/g, ' ¶ ') };
  } else if (found.part || !WORDLESS.test(found.inserted + found.deleted)) return {};
  const before = textIn(blocks, { start: start - MAX_FORMATTED, end: start }).trimEnd();
  const after = textIn(blocks, { start: end, end: end + MAX_FORMATTED }).trimStart();
  const last = [...before.slice(before.lastIndexOf('\n') + 1)];
  const first = [...after.split('\n')[0]];
  return {
    before: (last.length > MAX_BESIDE ? '…' : '') + last.slice(-MAX_BESIDE).join(''),
    after: first.slice(0, MAX_BESIDE).join('') + (first.length > MAX_BESIDE ? '…' : ''),
  };
}
