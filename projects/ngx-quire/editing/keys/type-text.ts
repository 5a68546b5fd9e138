import { ɵisPreformatted as isPreformatted } from 'ngx-quire/editing';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import { keepingCount } from './numbering';
import { isInNestedEditable } from './placing';
import { removeSelection } from './remove-selection';
import { mendSpaces, withVisibleSpaces } from './spaces';
import { leaveLinkAtEdge } from './tidy';

/** Types text without line ends. Over a selection it takes the formats of the first selected letter. */
export function typeText(target: EditTarget, text: string): Range | undefined {
  if (!text || isInNestedEditable(target)) return undefined;
  const wasCaret = target.range.collapsed;
  const start = keepingCount(target, () => removeSelection(target, 'replace'));
  start.dropFiller();
  leaveLinkAtEdge(start, wasCaret ? ['before', 'after'] : ['after']);
  if (start.block === target.root) start.wrapLine();
  const caret = start.fork();
  start.node.after(isPreformatted(start.node, target) ? text : withVisibleSpaces(text));
  mendSpaces(start, true);
  mendSpaces(caret, true);
  start.take();
  return caret.take();
}
