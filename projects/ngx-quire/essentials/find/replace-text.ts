import type { Editor, EditorSelection } from 'ngx-quire';
import {
  ɵCARET_FILLERS as CARET_FILLERS,
  ɵDELETED_TEXT as DELETED_TEXT,
  ɵNBSP_GUARD as NBSP_GUARD,
  escapeHtml,
  ɵfirstIndex as firstIndex,
  ɵreleaseRange as releaseRange,
  ɵsetHtml as setHtml,
} from 'ngx-quire/document';
import type { ɵTextRun as TextRun } from 'ngx-quire/document';
import { ɵisPreformatted as isPreformatted } from 'ngx-quire/editing';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import {
  ɵdeleteSelection as deleteSelection,
  ɵinsertContent as insertContent,
} from 'ngx-quire/editing/keys';
import { textNodesAround } from './text-nodes';

/** Text that can take the place of other such text without any space or element needing repair. */
const PLAIN_WORDS = /^\S+(?: \S+)*$/;

/** HTML in which each space shows, and a no-break space stays one. */
const inLine = (text: string): string =>
  text
    .split('\u00a0')
    .map((part) => escapeHtml(part).replace(/ (?= )/g, '&nbsp;'))
    .join(`<span ${NBSP_GUARD}>&nbsp;</span>`);

function offsetIn({ node, start, end }: TextRun, position: number): number {
  const wanted = Math.min(Math.max(position, start), end) - start;
  if (!node.data.slice(0, wanted).match(CARET_FILLERS)) return wanted;
  let offset = 0;
  for (let left = wanted; left > 0; offset++) if (!node.data[offset].match(CARET_FILLERS)) left--;
  return offset;
}

function replaceInNode(editor: Editor, run: TextRun, match: EditorSelection, text: string): void {
  const { node } = run;
  const from = offsetIn(run, match.start);
  const to = offsetIn(run, match.end);
  if (PLAIN_WORDS.test(text) && PLAIN_WORDS.test(node.data.slice(from, to)))
    return node.replaceData(from, to - from, text);

  const { root, wrapper } = editor;
  const range = root.ownerDocument.createRange();
  range.setStart(node, from);
  range.setEnd(node, to);
  const target: EditTarget = { root, range, cells: [], artefacts: wrapper.artefacts };
  const line = root.ownerDocument.createElement('p');
  if (isPreformatted(node, target)) line.append(text);
  else setHtml(line, inLine(text));
  const caret = text ? insertContent(target, [line]) : deleteSelection(target);
  // The browser updates every live range at each later change.
  releaseRange(range);
  if (caret && 'startContainer' in caret) releaseRange(caret);
}

/**
 * Puts text in the place of each match, with the formats of its first letter, as one edit. `Editor.replace`
 * would read the content again for each of them.
 */
export function replaceEach(
  editor: Editor,
  matches: readonly EditorSelection[],
  text: string,
  group?: object,
): void {
  const edit = (): void => {
    const span = { start: matches[0].start, end: matches[matches.length - 1].end };
    const runs = textNodesAround(editor, span).filter(
      ({ node }) => !node.parentElement?.closest(DELETED_TEXT),
    );
    // From the end, so that the offsets of those before stay right.
    for (const match of [...matches].reverse()) {
      const first = firstIndex(runs, ({ end }) => end > match.start);
      const last = firstIndex(runs, ({ start }) => start >= match.end) - 1;
      for (let index = last; index >= first; index--)
        replaceInNode(editor, runs[index], match, index === first ? text : '');
    }
  };
  editor.transact(edit, { group });
}

/** Tracking shows this as the whole match replaced, where it finds the changed letters for `replaceEach`. */
export function replaceOne(editor: Editor, match: EditorSelection, text: string): void {
  // HTML cannot say how a run of spaces is to be spelled without knowing whether it is code.
  if (text.includes('  ')) replaceEach(editor, [match], text);
  else editor.replace({ start: match.start, end: match.end }, escapeHtml(text));
}
