// Notion copies blocks as its Markdown, rendered. What the renderer does not know is left in the text.
import type { Clipboard } from '../clipboard';
import { markTask } from './lists';

const SHOW_TEXT = 4;

export const isFromNotion = (getData: Clipboard['getData']): boolean =>
  getData('text/html').includes('<!-- notionvc:') ||
  getData('text/_notion-blocks-v3-production') !== '';

/** Makes tasks of items that start with brackets, and removes the tags around callouts. */
export function tidyNotion(body: Element): void {
  const walker = body.ownerDocument.createTreeWalker(body, SHOW_TEXT);
  const started = new Set<Element>();
  while (walker.nextNode()) {
    const text = walker.currentNode as Text;
    if (!text.data.trim() || text.parentElement?.closest('pre, code')) continue;
    text.data = text.data.replace(/^\s*<aside>|<\/aside>\s*$/g, '');
    const item = text.parentElement?.closest('li');
    if (!item || started.has(item)) continue;
    started.add(item);
    const sign = /^\s*\[([ x])\](?:\s+|$)/.exec(text.data);
    if (!sign) continue;
    text.deleteData(0, sign[0].length);
    markTask(item, sign[1] === 'x');
  }
}
