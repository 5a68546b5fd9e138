import type { UploadRequest } from 'ngx-quire/files';
import type { Call, Client } from './client';

export interface Chunk {
  readonly start: number;
  readonly end: number;
  /** Its bytes, and what else every request for them needs. */
  readonly call: Pick<Call, 'body' | 'signal' | 'onProgress' | 'isRepeatable'>;
  /** The value of `Content-Range`. */
  readonly range: string;
}

const MAX_STALLS = 3;

/** `send` resolves with the offset that the service wants next, or with the finished file. */
export async function sendInChunks<Result extends object>(
  client: Client,
  { file, signal, onProgress }: UploadRequest,
  size: number,
  send: (chunk: Chunk) => Promise<number | Result>,
): Promise<Result> {
  for (let [start, furthest, stalls] = [0, 0, 0]; ;) {
    const [from, end] = [start, Math.min(start + size, file.size)];
    const next = await send({
      start,
      end,
      range: `bytes ${end > start ? `${start}-${end - 1}` : '*'}/${file.size}`,
      call: {
        body: file.slice(start, end),
        signal,
        isRepeatable: true,
        onProgress: (fraction) => onProgress((from + fraction * (end - from)) / (file.size || 1)),
      },
    });
    if (typeof next !== 'number') return next;
    stalls = next > furthest ? 0 : stalls + 1;
    if (!(next >= 0 && next <= file.size) || stalls > MAX_STALLS) throw client.unexpected('offset');
    [start, furthest] = [next, Math.max(next, furthest)];
  }
}
