import type { EditorSelection } from 'ngx-quire';
import type { DocxComment, DocxThread } from '../api';
import type { XmlElement } from '../package/xml-element';
import type { Assembler, Edges } from './assemble';
import type { Reading } from './reading';
import { branchOf, cleanLine, cleanText, isTrue, timeOf } from './values';

const SIGNS = new Map(Object.entries({ tab: '\t', br: '\n', cr: '\n', noBreakHyphen: '\u2011' }));
const MAX_WORD = 40;

export function plainTextOf(element: XmlElement | undefined): string {
  if (!element || /^(?:del|moveFrom|pPr|rPr)$/.test(element.name)) return '';
  const { name, children, text } = element;
  if (name === 't' || name === 'm:t') return cleanText(text);
  if (name === 'mc:AlternateContent') return plainTextOf(branchOf(element));
  return SIGNS.get(name) ?? children.map(plainTextOf).join('') + (name === 'p' ? '\n' : '');
}

/** A comment at a mere point gets the word before it, or else the one after. */
function rangeOf({ start, end }: Edges, text: string): EditorSelection {
  const from = start ?? end ?? 0;
  const to = end ?? text.length;
  if (start !== undefined && from < to) return { start: from, end: to };
  const before = /\S+ *$/.exec(text.slice(Math.max(from - MAX_WORD, 0), from))?.[0];
  if (before) return { start: from - before.length, end: from };
  const at = Math.min(from, text.length - 1);
  return { start: at, end: at + (/^\S+/.exec(text.slice(at, at + MAX_WORD))?.[0].length ?? 1) };
}

type Index = ReadonlyMap<string | undefined, XmlElement>;

/** Word has spread what it knows about comments over four parts. */
export interface CommentParts {
  readonly reading: Reading;
  readonly elements: readonly XmlElement[];
  readonly extended: Index;
  readonly durable: Index;
  readonly dated: Index;
}

export async function loadCommentParts(reading: Reading): Promise<CommentParts> {
  const rootOf = async (type: string): Promise<XmlElement | undefined> =>
    (await reading.source.related(reading.main, type))?.root;
  const index = async (type: string, key: string): Promise<Index> =>
    new Map((await rootOf(type))?.children.map((each) => [each.get(key) ?? '', each]));
  return {
    reading,
    elements: (await rootOf('comments'))?.all('comment') ?? [],
    extended: await index('commentsExtended', 'w15:paraId'),
    durable: await index('commentsIds', 'w16cid:paraId'),
    dated: await index('commentsExtensible', 'w16cex:durableId'),
  };
}

export function readThreads(
  { reading, elements, extended, durable, dated }: CommentParts,
  { edges, text }: Assembler,
): DocxThread[] {
  const all = elements.map((element) => {
    const key = element.findAll('p').at(-1)?.get('w14:paraId');
    const utc = dated.get(durable.get(key)?.get('w16cid:durableId'))?.get('w16cex:dateUtc');
    const comment: DocxComment = {
      author: cleanLine(element.get('author')) || '?',
      time: timeOf(utc ?? element.get('date')),
      text: plainTextOf(element).trim(),
    };
    if (element.find('drawing') ?? element.find('pict')) reading.warnings.add('pictures');
    return { key, id: reading.keyOf(element), comment, details: extended.get(key) };
  });
  const threads: DocxThread[] = [];
  const byKey = new Map<string | undefined, DocxComment[]>();
  const parentOf = ({ details }: (typeof all)[number]): string | undefined =>
    details?.get('w15:paraIdParent');
  for (const each of [...all.filter((one) => !parentOf(one)), ...all.filter(parentOf)]) {
    let comments = parentOf(each) ? byKey.get(parentOf(each)) : undefined;
    if (!comments) {
      const range = rangeOf(edges.get(each.id) ?? {}, text);
      threads.push({
        range,
        isResolved: isTrue(each.details?.get('w15:done')),
        comments: (comments = []),
      });
    }
    comments.push(each.comment);
    byKey.set(each.key, comments);
  }
  return threads;
}
