import { WATCH_HEARTBEAT_MS } from './watch-protocol';
import type { DocumentNews, WatchRequest } from './watch-protocol';

export interface WatchSocketHost {
  /** The documents to watch now. */
  documents(): readonly string[];
  heard(news: readonly DocumentNews[]): void;
  /** Called when the socket is lost, but not after `close`. */
  lost(hasAnswered: boolean): void;
}

const FIRST_ANSWER_MS = 10_000;
const SILENCE_MS = 3 * WATCH_HEARTBEAT_MS;

/** One connection to `/watch`. A WebSocket does not count among a browser's six connections to a host. */
export class WatchSocket {
  private readonly socket: WebSocket;
  private timer?: ReturnType<typeof setTimeout>;
  private hasAnswered = false;

  constructor(
    serverUrl: string,
    private readonly token: string,
    private readonly host: WatchSocketHost,
  ) {
    const url = new URL(`${serverUrl}/watch`, location.href).href.replace(/^http/, 'ws');
    this.socket = new WebSocket(url);
    this.socket.onopen = () => this.sendList();
    this.socket.onclose = () => this.giveUp();
    this.socket.onmessage = ({ data }) => {
      this.hasAnswered = true;
      this.expectMessage(SILENCE_MS);
      host.heard(JSON.parse(data));
    };
    this.expectMessage(FIRST_ANSWER_MS);
  }

  sendList(): void {
    if (this.socket.readyState !== WebSocket.OPEN) return;
    const request: WatchRequest = { token: this.token, documents: this.host.documents() };
    this.socket.send(JSON.stringify(request));
  }

  close(): void {
    clearTimeout(this.timer);
    this.socket.onopen = this.socket.onclose = this.socket.onmessage = null;
    this.socket.close();
  }

  private expectMessage(withinMs: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.giveUp(), withinMs);
  }

  private giveUp(): void {
    this.close();
    this.host.lost(this.hasAnswered);
  }
}
