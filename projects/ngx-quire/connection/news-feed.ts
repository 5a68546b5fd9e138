import { Injectable, inject } from '@angular/core';
import {
  BehaviorSubject,
  Observable,
  ReplaySubject,
  Subscription,
  distinctUntilChanged,
  fromEvent,
  map,
  merge,
} from 'rxjs';
import { Connection } from './connection';
import { isUnauthorized } from './http';
import type { DocumentAccess } from './models';
import { injectIsBrowser, injectZone } from './platform';
import { SignInState } from './sign-in-state';
import { MAX_WATCHED } from './watch-protocol';
import type { DocumentNews } from './watch-protocol';
import { WatchSocket } from './watch-socket';

const FIRST_WAIT_MS = 250;
const MAX_WAIT_MS = 4000;
const ANSWER_TIMEOUT_MS = 15_000;

/** The socket and the route give the same keys in different orders. */
const KEYS = ['id', 'title', 'role', 'state', 'isEncrypted', 'collaborators', 'name', 'email'];

const isSameAccess = (a: DocumentAccess | null, b: DocumentAccess | null): boolean =>
  JSON.stringify(a, KEYS) === JSON.stringify(b, KEYS);

/** News of the documents that this page watches, over one socket, or by asking while there is none. */
@Injectable()
export class NewsFeed {
  /** False from a try that got no answer until one that does. */
  readonly hasSocket = new BehaviorSubject(true);

  private readonly connection = inject(Connection);
  private readonly signIn = inject(SignInState);
  private readonly zone = injectZone();
  private readonly isBrowser = injectIsBrowser();
  private readonly watched = new Map<string, ReplaySubject<DocumentNews>>();
  /** Set while anything is watched. */
  private running?: Subscription;
  private socket?: WatchSocket;
  private retryTimer?: ReturnType<typeof setTimeout>;
  private listTimer?: ReturnType<typeof setTimeout>;
  /** Rises when a try is given up, so that its late answers are dropped. */
  private turn = 0;
  private misses = 0;

  /** Emits outside Angular's zone, and may repeat itself. */
  of(id: string): Observable<DocumentNews> {
    return new Observable((subscriber) => {
      if (!this.isBrowser) return undefined;
      // The server would refuse the whole list for it.
      if (typeof id !== 'string' || !/^[^\0]{1,255}$/.test(id))
        throw new Error('watch() needs the id of a document on quire-server.');
      if (!this.watched.has(id) && this.inUse().length >= MAX_WATCHED)
        throw new Error(`A page can watch at most ${MAX_WATCHED} documents.`);
      const news = this.watched.get(id) ?? new ReplaySubject<DocumentNews>(1);
      this.watched.set(id, news);
      const subscription = news.subscribe(subscriber);
      this.sendListSoon();
      return () => {
        subscription.unsubscribe();
        this.sendListSoon();
      };
    });
  }

  /** The caller's access to a document, now and after each change. It emits in Angular's zone. */
  accessTo(id: string): Observable<DocumentAccess | null> {
    const changes = this.of(id).pipe(
      map(({ access }) => access),
      distinctUntilChanged(isSameAccess),
    );
    return new Observable((subscriber) =>
      changes.subscribe({
        next: (access) => this.zone.run(() => subscriber.next(access)),
        error: (error: unknown) => subscriber.error(error),
      }),
    );
  }

  private inUse(): string[] {
    return [...this.watched].flatMap(([id, { observed }]) => (observed ? id : []));
  }

  /** The server tells of a document again only if a list has lacked it, so its news is kept until then. */
  private takeList(): string[] {
    for (const [id, { observed }] of this.watched) if (!observed) this.watched.delete(id);
    return [...this.watched.keys()];
  }

  /** Timers in the zone would keep the app from ever being stable. */
  private sendListSoon(): void {
    this.listTimer ??= this.zone.runOutsideAngular(() =>
      setTimeout(() => {
        this.listTimer = undefined;
        if (this.inUse().length === 0) this.end();
        else if (this.socket) this.socket.sendList();
        else this.start();
      }),
    );
  }

  private start(): void {
    if (!this.running) {
      // A socket takes long to notice a new network, and a hidden tab's timers are slow.
      this.running = merge(this.signIn.changed, fromEvent(window, 'online')).subscribe(() =>
        this.zone.runOutsideAngular(() => this.reconnect()),
      );
      this.running.add(
        fromEvent(document, 'visibilitychange').subscribe(() => this.socket || this.connect()),
      );
    }
    void this.connect();
  }

  private reconnect(): void {
    if (this.signIn.isSignedOut) this.rest();
    else void this.connect();
  }

  private async connect(): Promise<void> {
    const { config, tokens } = this.connection;
    const turn = this.stop();
    try {
      const token = await tokens.get();
      if (turn !== this.turn) return;
      this.socket = new WatchSocket(config.url, token, {
        documents: () => this.takeList(),
        heard: (news) => {
          this.misses = 0;
          this.hasSocket.next(true);
          this.tell(news);
        },
        lost: (hasAnswered) => void this.ask(hasAnswered),
      });
    } catch {
      if (turn !== this.turn) return;
      if (this.signIn.isSignedOut) this.rest();
      else await this.ask(false);
    }
  }

  /** This renews a token that has ended, and stands in for a socket that a proxy does not pass. */
  private async ask(hasAnswered: boolean): Promise<void> {
    const turn = this.stop();
    this.hasSocket.next(hasAnswered);
    const news = await this.connection
      .call<DocumentNews[]>('/watch', {
        method: 'POST',
        body: { documents: this.inUse() },
        signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS),
      })
      .catch((error: unknown) => (isUnauthorized(error) ? this.noAccess() : []));
    if (turn !== this.turn) return;
    const wait = Math.min(FIRST_WAIT_MS * 2 ** this.misses++, MAX_WAIT_MS);
    // Spread out, or all clients of a restarted server would return at once.
    this.retryTimer = setTimeout(() => void this.connect(), wait * (0.5 + Math.random() / 2));
    this.tell(news);
  }

  /** Until someone signs in, or the person returns to the tab. */
  private rest(): void {
    this.stop();
    this.tell(this.noAccess());
  }

  private noAccess(): DocumentNews[] {
    return this.inUse().map((id) => ({ id, access: null, comments: 0 }));
  }

  private tell(all: readonly DocumentNews[]): void {
    for (const news of all) this.watched.get(news.id)?.next(news);
  }

  /** Returns the next turn. */
  private stop(): number {
    clearTimeout(this.retryTimer);
    this.socket?.close();
    this.socket = undefined;
    return ++this.turn;
  }

  private end(): void {
    this.stop();
    this.watched.clear();
    this.hasSocket.next(true);
    this.running?.unsubscribe();
    this.running = undefined;
  }
}
