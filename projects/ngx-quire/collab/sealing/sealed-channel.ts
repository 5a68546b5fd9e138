import * as Y from 'yjs';
import { failure } from '../failure';
import type { Channel, ChannelHost } from '../live/channel';
import { compact, updateTo } from '../text/stored-text';
import { fromBase64, toBase64 } from './base64';
import { keyNameOf } from './keyring';
import type { KeyName, Keyring } from './keyring';

const LOG_NAME = 'quire-sealed-1';
/** For each key, the hints of those before it. */
const RETIRED_NAME = 'quire-retired-keys-1';
const MIN_ENTRIES = 200;
/** A long document may have more, so that compacting costs about this many bytes an edit. */
const BYTES_PER_ENTRY = 500;

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

const isNewer = (a: KeyName, b: KeyName): boolean =>
  a.generation === b.generation ? a.hint > b.hint : a.generation > b.generation;

/** The library's `Cipher`, without an import of Angular. */
export interface TextCipher {
  seal(purpose: string, text: string): Promise<string>;
  open(purpose: string, sealed: string): Promise<string>;
}

/** The outer document is a log of sealed updates. The server cannot merge them, so clients do. */
export class SealedChannel implements Channel {
  /** The cipher for what is stored beside the text. It waits until the log has shown that the key is right. */
  readonly cipher: TextCipher = {
    seal: async (purpose, text) => {
      await this.isOpen;
      return toBase64(await this.keyring.seal(`text ${purpose}`, this.name, encode(text)));
    },
    open: async (purpose, sealed) => {
      await this.isOpen;
      return decode(await this.keyring.open(`text ${purpose}`, fromBase64(sealed)));
    },
  };

  private markOpen?: () => void;
  private readonly isOpen = new Promise<void>((resolve) => (this.markOpen = resolve));
  private readonly log: Y.Array<Uint8Array>;
  /** The entries that the text has. No other is ever deleted. */
  private readonly opened = new WeakSet<Uint8Array>();
  private readonly unsealed: Uint8Array[] = [];
  /** The newest in the log, so that nobody goes back to a key that was given up. */
  private keyName?: KeyName;
  private lastWritten?: Uint8Array;
  private queue = Promise.resolve();

  constructor(
    private readonly outer: Y.Doc,
    private readonly host: ChannelHost,
    private readonly keyring: Keyring,
  ) {
    this.log = outer.getArray(LOG_NAME);
    this.log.observe(
      (_event, { origin }) => origin === this || this.inBackground(() => this.openAll()),
    );
  }

  get isBusy(): boolean {
    return this.unsealed.length > 0;
  }

  send(update: Uint8Array): void {
    this.unsealed.push(update);
    this.inBackground(() => this.sealAll());
  }

  read(): Promise<void> {
    return this.inTurn(() => this.openAll().then(() => this.sealAll()));
  }

  async firstContent(html: string): Promise<string> {
    const name = { generation: 0, hint: await this.keyring.currentHint() };
    const first = new Y.Doc();
    first.getArray(LOG_NAME).push([await this.keyring.seal('update', name, updateTo(html))]);
    return toBase64(Y.encodeStateAsUpdate(first));
  }

  /** Only someone who has read the log gets here, so a wrong key never becomes the document's. */
  tend(): Promise<void> {
    return this.inTurn(async () => {
      const hint = await this.keyring.currentHint();
      if (hint !== this.name.hint) await this.changeKey(hint);
      const isMixed = this.entries().some((entry) => isNewer(this.name, keyNameOf(entry)));
      if (isMixed || this.isLong()) await this.compact();
    });
  }

  shrink(): Promise<void> {
    return this.inTurn(async () => {
      await this.openAll();
      if (this.keyName) await this.compact();
    });
  }

  async wrapPresence(json: string): Promise<string> {
    return toBase64(await this.keyring.seal('presence', this.name, encode(json)));
  }

  async unwrapPresence(data: string): Promise<string> {
    await this.queue;
    const sealed = fromBase64(data);
    // A reader's presence must not make the app look for keys.
    if (!this.keyring.has(keyNameOf(sealed).hint)) throw failure('noKey');
    return decode(await this.keyring.open('presence', sealed));
  }

  private get name(): KeyName {
    if (this.keyName) return this.keyName;
    throw failure('wrongKey');
  }

  /** Changes to a new key. Never back to an earlier one, which an app that is out of date would ask for. */
  private async changeKey(hint: string): Promise<void> {
    const { name, keyring } = this;
    const lists = this.outer.getArray<Uint8Array>(RETIRED_NAME);
    const list = lists
      .toArray()
      .find((each) => !isNewer(name, keyNameOf(each)) && !isNewer(keyNameOf(each), name));
    const retired: string[] = list ? JSON.parse(decode(await keyring.open('retired', list))) : [];
    if (retired.includes(hint)) return;
    const next = { generation: name.generation + 1, hint };
    lists.push([
      await keyring.seal('retired', next, encode(JSON.stringify([...retired, name.hint]))),
    ]);
    this.keyName = next;
  }

  private entries(): Uint8Array[] {
    return this.log.toArray().filter((entry) => this.opened.has(entry));
  }

  private async openAll(): Promise<void> {
    const entries = this.log.toArray().filter((entry) => !this.opened.has(entry));
    const updates = await Promise.all(entries.map((entry) => this.keyring.open('update', entry)));
    entries.forEach((entry, index) => {
      const name = keyNameOf(entry);
      if (!this.keyName || isNewer(name, this.keyName)) this.keyName = name;
      this.opened.add(entry);
      this.markOpen?.();
      this.host.receive(updates[index]);
    });
  }

  private async sealAll(): Promise<void> {
    const count = this.unsealed.length;
    if (count === 0) return;
    const entry = await this.keyring.seal('update', this.name, Y.mergeUpdates([...this.unsealed]));
    this.replace([], entry);
    this.unsealed.splice(0, count);
    this.host.changed();
    if (this.isLong()) await this.compact();
  }

  private isLong(): boolean {
    if (this.log.length <= MIN_ENTRIES) return false;
    const entries = this.entries();
    const largest = entries.reduce((most, { length }) => Math.max(most, length), 0);
    return entries.length > Math.max(MIN_ENTRIES, largest / BYTES_PER_ENTRY);
  }

  private async compact(): Promise<void> {
    const covered = this.entries();
    // Without what was deleted, which the text keeps for undoing.
    const state = compact([this.host.wholeState()]);
    this.replace(covered, await this.keyring.seal('update', this.name, state));
  }

  private replace(old: readonly Uint8Array[], entry: Uint8Array): void {
    const gone = new Set(old);
    const all = this.log.toArray();
    this.opened.add(entry);
    this.outer.transact(() => {
      // Side by side, one client's entries leave a single mark when they are deleted.
      this.log.insert(all.indexOf(this.lastWritten as Uint8Array) + 1 || all.length, [entry]);
      if (gone.size === 0) return;
      const now = this.log.toArray();
      for (let end = now.length, start = end; end > 0; end = --start) {
        while (gone.has(now[start - 1])) start--;
        if (start < end) this.log.delete(start, end - start);
      }
    }, this);
    this.lastWritten = entry;
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private inBackground(work: () => Promise<void>): void {
    this.inTurn(work).catch((error: unknown) => this.host.fail(error));
  }
}
