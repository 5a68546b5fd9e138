import type { FastifyReply } from 'fastify';
import { Type } from 'typebox';
import type { App, Services } from '../http/app';
import { ById, Id, describe } from '../http/schemas';
import { Refusal } from '../refusal';
import type { ByteRange } from '../storage/storage';
import { fileKey, thumbnailKey } from './files';

/** Opened by itself, a file can run and load nothing, and has no origin. */
const HEADERS = {
  'content-security-policy':
    "sandbox; default-src 'none'; style-src 'unsafe-inline'; media-src 'self'",
  'cross-origin-resource-policy': 'cross-origin',
  'referrer-policy': 'no-referrer',
  'cache-control': 'private, max-age=3600',
};

function dispositionOf(name: string, type: string): string {
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  return `${/^(?:image|audio|video)\//.test(type) ? 'inline' : 'attachment'}; filename*=UTF-8''${encoded}`;
}

/** One range, which is what players ask for. Any other header gets the whole file. */
function rangeOf(header: string | undefined, size: number): ByteRange | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (!from && !to) return undefined;
  if (!from) return { start: Math.max(size - +to, 0), end: size - 1 };
  return { start: +from, end: Math.min(to ? +to : size, size - 1) };
}

/** An `img` sends no token, so the address itself is the right to read: it cannot be guessed. */
export function addDownloadRoutes(app: App, { files }: Services): void {
  const open = (summary: string): object => ({ ...describe('Files', summary), security: [] });
  const config = { rateLimit: false as const };
  const send = async (
    reply: FastifyReply,
    key: string,
    headers: object,
    range?: ByteRange,
  ): Promise<FastifyReply> => {
    const bytes = await files.storage.read(key, range);
    if (!bytes) throw new Refusal(404, 'not_found', 'This file does not exist any more.');
    return reply
      .code(range ? 206 : 200)
      .headers({ ...HEADERS, ...headers })
      .send(bytes);
  };

  app.get(
    '/files/:id/:name',
    {
      config,
      schema: {
        ...open('Download. The name is for people alone'),
        params: Type.Object({ id: Id, name: Type.String() }),
      },
    },
    async ({ params, headers }, reply) => {
      const { id, name, type, size } = await files.find(params.id);
      const range = rangeOf(headers.range, size);
      if (range && range.start > range.end)
        return reply.code(416).header('content-range', `bytes */${size}`).send();
      const own = {
        'content-type': type,
        'content-disposition': dispositionOf(name, type),
        'content-length': range ? range.end - range.start + 1 : size,
        'accept-ranges': 'bytes',
        ...(range && { 'content-range': `bytes ${range.start}-${range.end}/${size}` }),
      };
      return send(reply, fileKey(id), own, range);
    },
  );

  app.get(
    '/thumbnails/:id',
    { config, schema: { ...open("A picture's small copy"), params: ById } },
    async ({ params }, reply) =>
      send(reply, thumbnailKey((await files.find(params.id)).id), { 'content-type': 'image/webp' }),
  );
}
