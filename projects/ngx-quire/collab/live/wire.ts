import { HocuspocusProvider, HocuspocusProviderWebsocket, MessageType } from '@hocuspocus/provider';
import type * as Y from 'yjs';
import { GRANTED, HEARTBEAT } from '../protocol';
import type { PresenceState } from '../protocol';

export interface WireHost {
  /** A token that is valid now. */
  token(): Promise<string>;
  /** The outer document has all that the server had. */
  synced(): void;
  /** `isAcknowledged` may have changed. */
  changed(): void;
  /** What the server lets this connection do. */
  granted(access: string): void;
  /** The server has turned down an edit. */
  refused(): void;
  presenceChanged(): void;
  closed(code?: number): void;
}

const OPEN_TIMEOUT_MS = 15_000;
/** Three of the server's heartbeats. */
const SILENCE_MS = 45_000;

/** One connection. It does not come back by itself: access has to be looked up first. */
export class Wire {
  private readonly socket: HocuspocusProviderWebsocket;
  private readonly provider: HocuspocusProvider;
  private readonly timer: ReturnType<typeof setTimeout>;
  private isClosed = false;

  constructor(url: string, name: string, outer: Y.Doc, firstToken: string, host: WireHost) {
    // The server may still hold the last connection's presence under the old id.
    outer.clientID = crypto.getRandomValues(new Uint32Array(1))[0];
    const end = (code?: number): void => {
      if (this.isClosed) return;
      this.close();
      host.closed(code);
    };
    this.timer = setTimeout(end, OPEN_TIMEOUT_MS);
    this.socket = new HocuspocusProviderWebsocket({
      url,
      maxAttempts: 1,
      messageReconnectTimeout: SILENCE_MS,
      // Attached earlier, the provider would queue edits, and miscount their acknowledgements.
      onOpen: () => queueMicrotask(() => this.isClosed || this.provider.attach()),
      onClose: ({ event }) => end(event.code),
    });
    this.provider = new HocuspocusProvider({
      name,
      document: outer,
      websocketProvider: this.socket,
      // With the old one, the server asks again until that has ended.
      token: () =>
        this.provider.isAuthenticated
          ? host.token().catch(() => firstToken)
          : Promise.resolve(firstToken),
      onAuthenticated: () => clearTimeout(this.timer),
      onAuthenticationFailed: () => end(),
      onClose: ({ event }) => end(event.code),
      onSynced: () => host.synced(),
      onUnsyncedChanges: () => host.changed(),
      onAwarenessChange: () => host.presenceChanged(),
      onStateless: ({ payload }) => {
        if (payload === HEARTBEAT) this.renewPresence();
        if (payload.startsWith(GRANTED))
          queueMicrotask(() => this.isClosed || host.granted(payload.slice(GRANTED.length)));
      },
      onMessage: ({ message }) => {
        message.readVarString();
        if (message.readVarUint() === MessageType.SyncStatus && message.readVarUint() === 0)
          queueMicrotask(() => host.refused());
      },
    });
    this.provider.awareness?.setLocalState(null);
  }

  /** Whether the server has stored all that is in the outer document. */
  get isAcknowledged(): boolean {
    return this.provider.synced && !this.provider.hasUnsyncedChanges;
  }

  /** The other clients' states, by the id of their connection. */
  presence(): [number, PresenceState][] {
    const { awareness } = this.provider;
    const states = [...(awareness?.getStates() ?? [])] as [number, PresenceState][];
    return states.filter(([id, { user }]) => id !== awareness?.clientID && user);
  }

  setPresence(data: string): void {
    if (!this.isClosed) this.provider.awareness?.setLocalState({ data });
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    clearTimeout(this.timer);
    this.provider.destroy();
    this.socket.destroy();
  }

  private renewPresence(): void {
    const { awareness } = this.provider;
    if (awareness?.getLocalState()) awareness.setLocalState(awareness.getLocalState());
  }
}
