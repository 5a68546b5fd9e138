import { failure } from '../failure';

export interface EncryptionKey {
  /** A passphrase, 16 or 32 random bytes, or an AES-GCM key. */
  readonly key: string | BufferSource | CryptoKey;
  /** Names the key, in at most 255 bytes that the server can read. A hint never names another key. */
  readonly keyHint?: string;
}

/** Gives the key that `keyHint` names. Without a hint, it gives the one to use from now on. */
export type EncryptionProvider = (request: {
  readonly documentId: string;
  readonly keyHint?: string;
}) => EncryptionKey | PromiseLike<EncryptionKey>;

/** Which key something is sealed with. The generation rises with each change of key. */
export interface KeyName {
  readonly generation: number;
  readonly hint: string;
}

// A stored format: see docs/collab.md before changing it.
const FORMAT = 1;
const FIXED_BYTES = 4;
const NONCE_BYTES = 12;
const PASSPHRASE_ROUNDS = 600_000;

const utf8 = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);

function concat(...parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const all = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (all.set(part, at), at + part.length), 0);
  return all;
}

export function keyNameOf(sealed: Uint8Array): KeyName {
  if (sealed[0] !== FORMAT) throw failure('outdated');
  const hint = new TextDecoder().decode(sealed.subarray(FIXED_BYTES, FIXED_BYTES + sealed[3]));
  return { generation: sealed[1] * 256 + sealed[2], hint };
}

/** Seals and opens for one document, with AES-GCM. */
export class Keyring {
  private readonly keys = new Map<string, Promise<CryptoKey>>();

  constructor(
    private readonly documentId: string,
    private readonly provider: EncryptionProvider,
  ) {}

  /** The hint of the key that the app wants used from now on. */
  async currentHint(): Promise<string> {
    const { key, keyHint = '' } = await this.ask(undefined);
    if (!this.keys.has(keyHint)) this.keys.set(keyHint, this.import(key));
    await this.keys.get(keyHint);
    return keyHint;
  }

  has(hint: string): boolean {
    return this.keys.has(hint);
  }

  /** So that the app is asked again, as after a wrong key. */
  forget(): void {
    this.keys.clear();
  }

  async seal(
    purpose: string,
    { generation, hint }: KeyName,
    data: Uint8Array,
  ): Promise<Uint8Array> {
    const name = utf8(hint);
    const header = concat(Uint8Array.of(FORMAT, generation >> 8, generation, name.length), name);
    const iv = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
    const cipher = this.cipher(purpose, header, iv);
    const sealed = await crypto.subtle.encrypt(cipher, await this.key(hint), concat(data));
    return concat(header, iv, new Uint8Array(sealed));
  }

  async open(purpose: string, sealed: Uint8Array): Promise<Uint8Array> {
    const key = await this.key(keyNameOf(sealed).hint);
    const [nonceAt, dataAt] = [0, NONCE_BYTES].map((more) => FIXED_BYTES + sealed[3] + more);
    const cipher = this.cipher(purpose, sealed.slice(0, nonceAt), sealed.slice(nonceAt, dataAt));
    try {
      return new Uint8Array(await crypto.subtle.decrypt(cipher, key, sealed.slice(dataAt)));
    } catch (cause) {
      throw failure('wrongKey', cause);
    }
  }

  /** Binds the data to its place, so that a server cannot move it to another document. */
  private cipher(purpose: string, header: Uint8Array, iv: Uint8Array): AesGcmParams {
    const additionalData = concat(header, utf8(`${purpose} ${this.documentId}`));
    return { name: 'AES-GCM', iv: concat(iv), additionalData };
  }

  private key(hint: string): Promise<CryptoKey> {
    const key = this.keys.get(hint) ?? this.ask(hint).then((found) => this.import(found.key));
    this.keys.set(hint, key);
    return key;
  }

  private async ask(keyHint: string | undefined): Promise<EncryptionKey> {
    try {
      const found = await this.provider({ documentId: this.documentId, keyHint });
      if (!found?.key) throw new Error('The encryption provider must give `{ key }`.');
      if (utf8(found.keyHint ?? '').length > 255)
        throw new Error('A keyHint has at most 255 bytes.');
      return found;
    } catch (cause) {
      throw failure('noKey', cause);
    }
  }

  private async import(key: EncryptionKey['key']): Promise<CryptoKey> {
    const uses: KeyUsage[] = ['encrypt', 'decrypt'];
    try {
      const { subtle } = crypto;
      if (!subtle) throw new Error('Browsers encrypt only on https and on localhost.');
      if (typeof key !== 'string') {
        if (!('algorithm' in key))
          return await subtle.importKey('raw', key, 'AES-GCM', false, uses);
        if (key.algorithm.name === 'AES-GCM' && uses.every((use) => key.usages.includes(use)))
          return key;
        throw new Error('A CryptoKey must be for AES-GCM, and may encrypt and decrypt.');
      }
      // Keyboards spell the same accented letter in two ways.
      const words = await subtle.importKey('raw', utf8(key.normalize()), 'PBKDF2', false, [
        'deriveKey',
      ]);
      const salt = utf8(`quire ${this.documentId}`);
      const stretching = { name: 'PBKDF2', hash: 'SHA-256', salt, iterations: PASSPHRASE_ROUNDS };
      return await subtle.deriveKey(
        stretching,
        words,
        { name: 'AES-GCM', length: 256 },
        false,
        uses,
      );
    } catch (cause) {
      throw failure('noKey', cause);
    }
  }
}
