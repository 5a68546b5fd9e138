import type { ɵDocumentNews as DocumentNews, ɵNewsFeed as NewsFeed } from 'ngx-quire/connection';
import { BehaviorSubject, combineLatest, filter, firstValueFrom, fromEvent, takeUntil } from 'rxjs';

/**
 * Gives a function that waits until it is worth asking for the comments after a revision. A request
 * that waits for them would hold one of the browser's six connections, so that is left for when
 * there is no socket.
 */
export function followComments(
  feed: NewsFeed,
  documentId: string,
  ending: AbortSignal,
): (revision: number) => Promise<unknown> {
  const ended = fromEvent(ending, 'abort');
  const latest = new BehaviorSubject<Pick<DocumentNews, 'comments'>>({ comments: 0 });
  // Without news, or without access, it is the request that finds out why.
  const askNow = (): void => latest.next({ comments: Infinity });
  feed
    .of(documentId)
    .pipe(takeUntil(ended))
    .subscribe({ next: (news) => (news.access ? latest.next(news) : askNow()), error: askNow });
  return (revision) =>
    firstValueFrom(
      combineLatest([latest, feed.hasSocket]).pipe(
        filter(([{ comments }, hasSocket]) => comments > revision || !hasSocket),
        takeUntil(ended),
      ),
      { defaultValue: undefined },
    );
}
