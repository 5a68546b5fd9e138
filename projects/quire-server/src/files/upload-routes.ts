import multipart from '@fastify/multipart';
import { Type } from 'typebox';
import type { Entry } from '../drive/drive';
import type { App, Services } from '../http/app';
import { ById, EntrySchema, Id, describe } from '../http/schemas';
import { Refusal } from '../refusal';
import { signUploadForm } from '../storage/signed-forms';
import { tooLarge } from './scratch';
import { incomingKey } from './transfers';

/** More than the headers and fields around a file come to. */
const ENVELOPE_BYTES = 64 * 1024;

/** TinyMCE reads `location`, and Froala `link`. */
const Uploaded = Type.Object({ location: Type.String(), link: Type.String(), entry: EntrySchema });

const answer = (entry: Entry): { location: string; link: string; entry: Entry } => ({
  location: entry.address ?? '',
  link: entry.address ?? '',
  entry,
});

export async function addUploadRoutes(
  app: App,
  { files, transfers, settings }: Services,
): Promise<void> {
  const { uploadBytes } = settings.limits;
  // One byte more, so that our own count is what stops it.
  await app.register(multipart, {
    limits: { fileSize: uploadBytes + 1, files: 1, fields: 20, fieldSize: 1024 },
  });

  app.post(
    '/uploads',
    {
      schema: {
        ...describe('Uploads', 'Upload one file as multipart/form-data'),
        consumes: ['multipart/form-data'],
        querystring: Type.Object({ folder: Type.Optional(Id) }),
        response: { 200: Uploaded },
      },
    },
    async (request) => {
      if (Number(request.headers['content-length']) > uploadBytes + ENVELOPE_BYTES)
        throw tooLarge(uploadBytes);
      const part = request.isMultipart() ? await request.file() : undefined;
      if (!part)
        throw new Refusal(400, 'bad_request', 'Send the file as a part of multipart/form-data.');
      // Browsers write a quotation mark in a name this way.
      const name = (part.filename ?? '').replaceAll('%22', '"');
      const add = (path: string): Promise<Entry> =>
        files.add(request.caller, path, name, request.query.folder);
      return answer(await files.scratch.hold(part.file, uploadBytes, add));
    },
  );

  app.post(
    '/uploads/direct',
    {
      schema: {
        ...describe(
          'Uploads',
          'Get a signed form for the bucket. Post the file with it, then finish',
        ),
        body: Type.Object({
          name: Type.String({ maxLength: 1000 }),
          size: Type.Integer({ minimum: 1 }),
          folder: Type.Optional(Id),
        }),
        response: {
          201: Type.Object({
            id: Type.String(),
            url: Type.String(),
            fields: Type.Record(Type.String(), Type.String()),
          }),
        },
      },
    },
    async ({ caller, body }, reply) => {
      if (!settings.storage)
        throw new Refusal(
          409,
          'no_bucket',
          'Direct uploads need `storage` to be set on the server.',
        );
      const id = await transfers.announce(caller, 'direct', body);
      return reply.code(201).send({
        id,
        ...signUploadForm(settings.storage, { key: incomingKey(id), maxBytes: body.size }),
      });
    },
  );

  app.post(
    '/uploads/:id/finish',
    {
      schema: {
        ...describe('Uploads', 'Take in a file that was sent by tus or to the bucket'),
        params: ById,
        response: { 200: Uploaded },
      },
    },
    async ({ caller, params }) => answer(await transfers.finish(caller, params.id)),
  );
}
