import type { ɵPortableThread as PortableThread } from 'ngx-quire/private';
import type { CommentText, CommentThread, ThreadComment } from './api';

type PortableComment = PortableThread['comments'][number];

export const MAX_COMMENT = 10_000;

export const portable = ({ author, time, text, origin }: ThreadComment): PortableComment => ({
  author: origin?.name ?? author.name,
  time: origin?.time ?? time,
  text,
});

/** A store takes neither an empty comment nor a very long one. */
export function storable({ author: name, time, text }: PortableComment): CommentText[] {
  const parts = text.match(new RegExp(`[^]{1,${MAX_COMMENT - 1}}[\\udc00-\\udfff]?`, 'g')) ?? [];
  const filled = parts.filter((part) => part.trim());
  return (filled.length > 0 ? filled : ['…']).map((part) => ({
    text: part,
    origin: { name, time },
  }));
}

const words = (text: string): string => text.replace(/\s+/g, ' ').trim();
const keyOf = ({ text, origin }: CommentText): string =>
  `${words(origin?.name ?? '')}\n${words(text)}`;
const ownKeyOf = (comment: ThreadComment): string => keyOf(storable(portable(comment))[0]);
/** Word drops the seconds. */
const minuteOf = (time = ''): string => time.slice(0, '2000-01-01T00:00'.length);

export interface Arrival {
  readonly comments: readonly CommentText[];
  readonly quote: string;
}

/**
 * For each thread that arrives, the one here that it is a copy of. Word keeps no id of ours, so they
 * go by the first comment's author and text, with its time or the words that it is on.
 */
export function matchThreads(
  arrivals: readonly Arrival[],
  here: readonly CommentThread[],
): (CommentThread | undefined)[] {
  const free = new Map<string, CommentThread[]>();
  for (const thread of here.filter(({ comments }) => comments.length > 0)) {
    const key = ownKeyOf(thread.comments[0]);
    free.set(key, [...(free.get(key) ?? []), thread]);
  }
  const matches = arrivals.map((): CommentThread | undefined => undefined);
  for (const needed of [2, 1]) {
    arrivals.forEach(({ comments: [first], quote }, index) => {
      if (matches[index]) return;
      const alike = free.get(keyOf(first)) ?? [];
      const at = alike.findIndex((thread) => {
        const isSameTime =
          minuteOf(portable(thread.comments[0]).time) === minuteOf(first.origin?.time);
        return Number(isSameTime) + Number(thread.quote === quote) >= needed;
      });
      if (at >= 0) [matches[index]] = alike.splice(at, 1);
    });
  }
  return matches;
}

/** Those of the comments that the thread does not have yet. */
export function newIn(comments: readonly CommentText[], thread: CommentThread): CommentText[] {
  const known = thread.comments.map(ownKeyOf);
  return comments.filter((comment) => {
    const at = known.indexOf(keyOf(comment));
    if (at >= 0) known.splice(at, 1);
    return at < 0;
  });
}
