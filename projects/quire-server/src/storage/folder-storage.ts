import { copyFile, link, mkdir, open, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import type { ByteRange, Storage } from './storage';

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

export class FolderStorage implements Storage {
  constructor(private readonly folder: string) {}

  async put(key: string, path: string): Promise<void> {
    const target = join(this.folder, key);
    await mkdir(dirname(target), { recursive: true });
    await link(path, target).catch(() => copyFile(path, target));
    await flush(target, 'r+');
    // Windows cannot open a folder, and does not need to.
    if (process.platform !== 'win32') await flush(dirname(target), 'r');
  }

  async read(key: string, range?: ByteRange): Promise<Readable | undefined> {
    try {
      return (await open(join(this.folder, key))).createReadStream(range);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw error;
    }
  }

  remove(key: string): Promise<void> {
    return rm(join(this.folder, key), { force: true });
  }
}
