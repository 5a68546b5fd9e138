import * as Y from 'yjs';

/** The text's side of a channel. */
export interface ChannelHost {
  receive(update: Uint8Array): void;
  /** All that is known of the text, received updates included. */
  wholeState(): Uint8Array;
  /** `isBusy` may have changed. */
  changed(): void;
  fail(error: unknown): void;
}

/** Carries the text's updates in the outer document, which is the one that the server has. */
export interface Channel {
  /** Whether an update is still on its way into the outer document. */
  readonly isBusy: boolean;
  send(update: Uint8Array): void;
  /** Resolves when the host has received all that is in the outer document. */
  read(): Promise<void>;
  /** What starts a new document with this HTML. */
  firstContent(html: string): Promise<string>;
  /** Upkeep for someone who may edit, each time they have connected. */
  tend(): Promise<void>;
  /** Drops from the outer document what the text no longer has, as the server finds it too large. */
  shrink(): Promise<void>;
  wrapPresence(json: string): Promise<string>;
  unwrapPresence(data: string): Promise<string>;
}

/** The outer document is a copy of the text. Apart from it, the text can put off what arrives. */
export function plainChannel(outer: Y.Doc, host: ChannelHost): Channel {
  outer.on('update', (update, origin) => origin === host || host.receive(update));
  const same = (text: string): Promise<string> => Promise.resolve(text);
  const done = (): Promise<void> => Promise.resolve();
  return {
    isBusy: false,
    send: (update) => Y.applyUpdate(outer, update, host),
    read: done,
    firstContent: same,
    tend: done,
    shrink: done,
    wrapPresence: same,
    unwrapPresence: same,
  };
}
