import type { WebSocket } from '@fastify/websocket';
import { endOf } from '../auth/tokens';
import type { Caller, Tokens } from '../auth/tokens';
import { CLOSE, MAX_WATCHED, WATCH_HEARTBEAT_MS } from '../shared';
import type { DocumentNews, WatchRequest } from '../shared';

const FIRST_MESSAGE_MS = 10_000;
const MAX_MESSAGE_BYTES = 512 * 1024;
const MAX_MESSAGES_PER_TICK = 100;
const MAX_UNREAD_BYTES = 32 * 1024 * 1024;

const isId = (id: unknown): boolean =>
  typeof id === 'string' && id.length <= 255 && !id.includes('\0');

function readRequest(data: Buffer): WatchRequest | undefined {
  try {
    const { token, documents } = JSON.parse(data.length > MAX_MESSAGE_BYTES ? '' : String(data));
    const isList = Array.isArray(documents) && documents.length <= MAX_WATCHED;
    return isList && documents.every(isId) ? { token, documents } : undefined;
  } catch {
    return undefined;
  }
}

/** One page's socket, and what it was last told of each document that it watches. */
export class Watcher {
  /** Set once its token has been verified. */
  caller?: Caller;

  private told = new Map<string, string | undefined>();
  private hasToken = false;
  private endsAt = Date.now() + FIRST_MESSAGE_MS;
  private beatAt = Date.now() + WATCH_HEARTBEAT_MS;
  private messages = 0;

  constructor(
    private readonly socket: WebSocket,
    private readonly tokens: Tokens,
  ) {}

  get documentIds(): string[] {
    return [...this.told.keys()];
  }

  watches(id: string): boolean {
    return this.told.has(id);
  }

  /** Each message names all the documents. Only the token of the first counts. */
  async receive(data: Buffer): Promise<void> {
    if (++this.messages > MAX_MESSAGES_PER_TICK) return this.end('tooFast');
    const request = readRequest(data);
    if (!request) return this.end('badMessage');
    this.told = new Map(request.documents.map((id) => [id, this.told.get(id)]));
    if (this.hasToken) return;
    this.hasToken = true;
    this.caller = await this.tokens.verify(`Bearer ${request.token}`).catch(() => undefined);
    if (!this.caller) return this.end('tokenEnded');
    this.endsAt = endOf(request.token);
  }

  /** Sends what differs from the last time. */
  tell(all: readonly DocumentNews[]): void {
    const fresh = all.flatMap((news) => {
      const json = JSON.stringify(news);
      if (!this.told.has(news.id) || this.told.get(news.id) === json) return [];
      this.told.set(news.id, json);
      return json;
    });
    if (fresh.length > 0) this.socket.send(`[${fresh.join()}]`);
  }

  /** Call it about twice a second. */
  tick(): void {
    const time = Date.now();
    this.messages = 0;
    if (time >= this.endsAt) return this.end('tokenEnded');
    if (this.socket.bufferedAmount > MAX_UNREAD_BYTES) return this.socket.terminate();
    if (time < this.beatAt) return;
    this.beatAt = time + WATCH_HEARTBEAT_MS;
    this.socket.send('[]');
  }

  end(reason: keyof typeof CLOSE): void {
    this.caller = undefined;
    this.socket.close(CLOSE[reason], reason);
  }
}
