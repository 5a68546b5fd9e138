import { decodeEntities } from './entities';
import { scanHtml } from './scan';
import { ATOM, BLOCKS, OBJECTS } from './tags';
import { TRACKING } from './tracking';

/** Stands for a picture or other object in a line's text. */
export const OBJECT = '\ufffc';

/** A noncharacter in place of deleted text, so that the spaces around it both count. */
const GAP = '\ufdd2';
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;

/**
 * Calls `onLine` with the visible text of each line, which is `''` for a blank one.
 * `resumeAt` is set where a new scan could begin. Return `true` to stop.
 */
export function readLines(
  html: string,
  from: number,
  onLine: (text: string, resumeAt: number | undefined) => boolean | void,
): void {
  let raw = '';
  let preDepth = 0;
  let deletedDepth = 0;
  let widgetName = '';
  let widgetDepth = 0;
  let stopped = false;
  const take = (): string => {
    if (!raw) return '';
    const text = raw.replace(INVISIBLE, '');
    raw = '';
    if (!/[^\s\ufdd2\u200c\u200d]/.test(text)) return '';
    const shown = preDepth
      ? text
      : text.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, ' ').replace(/^ | $/g, '');
    return shown.replaceAll(GAP, '');
  };
  scanHtml(html, from, {
    text: (text) => void (deletedDepth || widgetDepth || (raw += decodeEntities(text))),
    tag: (name, closing, end, source) => {
      if (widgetDepth && name === widgetName) widgetDepth += closing ? -1 : 1;
      if (widgetDepth) return false;
      // What a tracked change deletes is not there.
      const isDeleted = !closing && source.includes(` ${TRACKING.deleted}="`);
      if (name === 'del' && isDeleted) raw += GAP;
      if (name === 'del' && (deletedDepth || isDeleted)) deletedDepth += closing ? -1 : 1;
      if (!closing && /^(?:span|div)$/.test(name) && source.includes(` ${ATOM}="`)) {
        widgetName = name;
        widgetDepth = 1;
        if (name === 'div' && (stopped = onLine(take(), undefined) === true)) return true;
        // A widget counts as one letter, whatever its fallback says.
        if (!deletedDepth && !isDeleted) raw += 'w';
        return false;
      }
      if (deletedDepth || (isDeleted && name === 'hr')) return false;
      // A rule is a line of its own.
      if (name === 'hr' && (stopped = onLine(take(), undefined) === true)) return true;
      if (OBJECTS.has(name) && !closing) raw += OBJECT;
      if (name === 'br' && preDepth) raw += '\n';
      if ((name !== 'br' || preDepth) && !BLOCKS.has(name)) return false;
      const text = take();
      if (name === 'pre') preDepth = Math.max(preDepth + (closing ? -1 : 1), 0);
      stopped = onLine(text, preDepth || end === html.length ? undefined : end) === true;
      return stopped;
    },
  });
  if (!stopped) onLine(take(), undefined);
}

/** Whether the HTML shows no text, picture or other object. */
export function isBlank(html: string): boolean {
  let blank = true;
  readLines(html, 0, (text) => {
    blank = text === '';
    return !blank;
  });
  return blank;
}
