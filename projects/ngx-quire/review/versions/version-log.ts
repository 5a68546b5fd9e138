import { damaged, pack, unpack } from '../envelope';
import type { Scope } from '../envelope';
import type { StoredVersion } from '../models';
import { applyDelta, deltaOf } from './delta';
import type { Delta } from './delta';
import type { VersionStore } from './store';

interface Known {
  readonly id: string;
  readonly html: string;
  /** How many versions it takes to read it. */
  readonly depth: number;
}

const MAX_DEPTH = 100;

/** One document's versions, as snapshots and differences. Clients work those out, as a server may not read them. */
export class VersionLog {
  private last?: Known;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: VersionStore,
    readonly scope: Scope,
  ) {}

  /** The versions, with their names readable. */
  async list(): Promise<StoredVersion[]> {
    await this.queue;
    const nameOf = (stored: string): Promise<string> =>
      unpack(this.scope, 'name', stored).then(
        ({ name }) => String(name),
        () => '?',
      );
    const versions = await this.store.list(this.scope.documentId);
    return Promise.all(
      versions.map(async ({ name, ...version }) =>
        name ? { ...version, name: await nameOf(name) } : version,
      ),
    );
  }

  async read(id: string): Promise<string> {
    return (await this.load(id)).html;
  }

  add(html: string, name?: string): Promise<void> {
    const result = this.queue.then(() => this.write(html, name));
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async write(html: string, name?: string): Promise<void> {
    const { store, scope } = this;
    const last = (this.last ??= await this.loadNewest());
    if (!name && html === (last?.html ?? '')) return;
    const delta = last && last.depth < MAX_DEPTH ? deltaOf(last.html, html) : undefined;
    const base = delta && JSON.stringify(delta).length < html.length / 2 ? last : undefined;
    const { id } = await store.add(scope.documentId, {
      base: base?.id,
      data: await pack(scope, 'version', base ? { delta, length: html.length } : { html }),
      name: name && (await pack(scope, 'name', { name })),
    });
    this.last = { id, html, depth: (base?.depth ?? 0) + 1 };
  }

  /** One that cannot be read must not keep others from being made. */
  private async loadNewest(): Promise<Known | undefined> {
    const newest = (await this.store.list(this.scope.documentId)).at(-1);
    return newest && this.load(newest.id).catch(() => undefined);
  }

  private async load(id: string): Promise<Known> {
    const chain = await this.store.read(this.scope.documentId, id);
    const [snapshot, ...rest] = await Promise.all(
      chain.map((data) => unpack(this.scope, 'version', data)),
    );
    let html = snapshot?.['html'];
    for (const { delta, length } of rest) {
      const isDelta = Array.isArray(delta) && delta.every(Array.isArray);
      html = typeof html === 'string' && isDelta && applyDelta(html, delta as unknown as Delta);
      if (Object(html).length !== length) throw damaged();
    }
    if (typeof html !== 'string') throw damaged();
    return { id, html, depth: chain.length };
  }
}
