import { ɵoffsetOf as offsetOf } from 'ngx-quire/document';
import type { ChangeOrigin } from '../../api/change';
import { differingRun } from '../content/block-run';
import type { LiveContent } from '../content/live-content';
import { TextChange } from './text-change';
import type { EditHint } from './text-change';

const ENDS_IN_RULE = /<hr\b[^>]*>(?:<(?!br>|img )[^>]*>)*$/;

/** The change from `before` to what the content is now. */
export function findChange(
  content: LiveContent,
  before: string,
  origin: ChangeOrigin,
  hint?: EditHint,
): TextChange {
  const { root } = content;
  const html = content.readBlocks();
  const run = differingRun(content, html, before || '<p><br></p>', {
    including: hint?.caretNode,
  });
  const parent = run.ancestors.at(-1) ?? root;
  const first = run.after ? run.after.nextSibling : parent.firstChild;
  const isAtTop = parent === root && !run.after;
  const point = { node: parent, offset: Array.prototype.indexOf.call(parent.childNodes, first) };
  const start = isAtTop ? 0 : offsetOf(root, point, content.reading());
  const followsLine =
    start > 0 && !ENDS_IN_RULE.test(html.slice(Math.max(run.start - 1000, 0), run.start));
  return new TextChange(origin, { start, followsLine, before: run.other, after: run.shown }, hint);
}
