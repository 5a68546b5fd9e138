import { ɵTASK as TASK } from 'ngx-quire/editing';

const ITEM = /<li\b([^<>]*)>((?:\s*<(?:p|div|label|span)\b[^<>]*>){0,4})(\s*<input\b[^<>]*> ?)?/gi;
const CHECKBOX = /\stype=["']?checkbox\b/i;
const QUOTED = /"[^"]*"|'[^']*'/g;

/**
 * Makes tasks of pasted items that start with a checkbox, as rendered Markdown has them. The sanitiser
 * would remove the box, and the tick with it.
 */
export function markCheckboxItems(html: string): string {
  if (!CHECKBOX.test(html)) return html;
  return html.replace(ITEM, (all, attributes: string, wrappers: string, input = '') => {
    if (!CHECKBOX.test(input)) return all;
    const isDone = /\schecked\b/i.test(input.replace(QUOTED, ''));
    const state = attributes.includes(`${TASK}=`) ? '' : ` ${TASK}="${isDone}"`;
    return `<li${state}${attributes}>${wrappers}`;
  });
}
