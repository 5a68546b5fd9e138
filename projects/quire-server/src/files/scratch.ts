import { createWriteStream } from 'node:fs';
import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { DAY_MS, newId } from '../ids';
import { Refusal } from '../refusal';

export const tooLarge = (limit: number): Refusal =>
  new Refusal(
    413,
    'too_large',
    `The file is too large. The limit is ${Number((limit / 1024 / 1024).toFixed(1))} MB.`,
  );

/** The folder for files on their way in. */
export class Scratch {
  constructor(readonly folder: string) {}

  /** Writes the stream to a file that lasts as long as `use`. Stops at once past the limit. */
  async hold<T>(source: Readable, limit: number, use: (path: string) => Promise<T>): Promise<T> {
    const path = join(this.folder, newId());
    async function* counted(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
      let size = 0;
      for await (const chunk of chunks) {
        if ((size += chunk.length) > limit) throw tooLarge(limit);
        yield chunk;
      }
    }
    try {
      await pipeline(source, counted, createWriteStream(path));
      return await use(path);
    } finally {
      await rm(path, { force: true });
    }
  }

  /** Removes what a crash or an abandoned upload has left. */
  async sweep(): Promise<void> {
    await mkdir(this.folder, { recursive: true });
    for (const name of await readdir(this.folder)) {
      const path = join(this.folder, name);
      const { mtimeMs = Infinity } = (await stat(path).catch(() => undefined)) ?? {};
      if (mtimeMs < Date.now() - 2 * DAY_MS) await rm(path, { force: true });
    }
  }
}
