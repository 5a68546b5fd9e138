import * as Y from 'yjs';
import { isCount } from './ledger-entry';

const PREFIX = 'quire-checkpoint-1 ';

type Clocks = (readonly [client: number, clock: number])[];

/** What a client had seen when it last changed the tracked formats. docs/collab.md has the format. */
interface Checkpoint {
  readonly client: number;
  /** How many it has written. */
  readonly own: number;
  /** How many all clients had written, with this one. */
  readonly total: number;
  /** How far it had seen the clients that may be typing on in a suggestion. */
  readonly seen: Clocks;
}

function readCheckpoint(client: number, stored: unknown): Checkpoint {
  const [own, total, seen] = Array.isArray(stored) ? stored : [];
  const isValid =
    isCount(own) &&
    isCount(total) &&
    Array.isArray(seen) &&
    seen.every((pair) => Array.isArray(pair) && isCount(pair[0]) && isCount(pair[1]));
  return isValid ? { client, own, total, seen } : { client, own: 0, total: 0, seen: [] };
}

/**
 * Tells a format that was changed on purpose, by a client that keeps no ledger, from one that a merge has
 * moved. Each client that does keep it leaves formats and ledger alike. So if the latest of them had seen
 * all the others' changes, whatever differs on the text that it had seen was done later, without the ledger.
 */
export class Checkpoints {
  private readonly byName = new Map<string, Checkpoint>();
  private clients = new Set<number>();
  private total = 0;

  constructor(
    private readonly doc: Y.Doc,
    private readonly text: Y.Text,
  ) {}

  /** Whether none claims to have seen what is yet to come. */
  get areSound(): boolean {
    return [...this.byName.values()].every(({ total }) => total <= this.total);
  }

  keepsLedger(client: number): boolean {
    return this.clients.has(client);
  }

  /** For each client, the clock from which the latest had not seen its text. None after changes that crossed. */
  unseen(): ReadonlyMap<number, number> | undefined {
    const latest = [...this.byName.values()].filter(({ total }) => total === this.total);
    // The deletions of an update take effect before the parts of it that wait for another.
    return latest.length === 1 && !this.doc.store.pendingStructs
      ? new Map(latest[0].seen)
      : undefined;
  }

  /** Takes in those of these names, which have come, changed or gone. */
  read(names: readonly string[]): void {
    const own = names.filter((name) => name.startsWith(PREFIX));
    if (own.length === 0) return;
    for (const name of own) {
      const item = this.text._map.get(name);
      if (!item || item.deleted) this.byName.delete(name);
      else this.byName.set(name, readCheckpoint(item.id.client, this.text.getAttribute(name)));
    }
    const all = [...this.byName.values()];
    this.clients = new Set(all.map(({ client }) => client));
    this.total = all.reduce((sum, each) => sum + each.own, 0);
  }

  /** Says that this client keeps the ledger, so that its text takes no mark that it was not given. */
  join(): void {
    if (!this.keepsLedger(this.doc.clientID)) this.store([0, 0, []]);
  }

  write(typing: readonly number[]): void {
    const { clientID, store } = this.doc;
    const seen: Clocks = typing
      .filter((client) => client !== clientID)
      .map((client) => [client, Y.getState(store, client)]);
    this.store([(this.byName.get(PREFIX + clientID)?.own ?? 0) + 1, this.total + 1, seen]);
  }

  private store(checkpoint: [own: number, total: number, seen: Clocks]): void {
    const name = PREFIX + this.doc.clientID;
    this.text.setAttribute(name, checkpoint);
    this.read([name]);
  }
}
