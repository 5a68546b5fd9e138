import { Type } from 'typebox';
import type { App, Services } from '../http/app';
import { ById, Empty, EntrySchema, Id, PAGING, describe } from '../http/schemas';

const Name = Type.String({ maxLength: 1000 });
const Folder = Type.Optional(Id);

export function addDriveRoutes(app: App, { drive }: Services): void {
  app.get(
    '/drive',
    {
      schema: {
        ...describe('Drive', 'List a folder or the root, or search below it'),
        querystring: Type.Object({
          folder: Folder,
          search: Type.Optional(Name),
          pictures: Type.Optional(Type.Boolean()),
          ...PAGING,
        }),
        response: {
          200: Type.Object({
            entries: Type.Array(EntrySchema),
            next: Type.Optional(Type.String()),
          }),
        },
      },
    },
    ({ caller, query }) => drive.list(caller.root, query),
  );

  app.post(
    '/drive/folders',
    {
      schema: {
        ...describe('Drive', 'Make a folder'),
        body: Type.Object({ name: Name, folder: Folder }),
        response: { 201: EntrySchema },
      },
    },
    async ({ caller, body }, reply) =>
      reply.code(201).send(await drive.createFolder(caller.root, body.folder, body.name)),
  );

  app.patch(
    '/drive/:id',
    {
      schema: {
        ...describe('Drive', 'Rename, or move. An empty `folder` is the root'),
        params: ById,
        body: Type.Object({ name: Type.Optional(Name), folder: Folder }),
        response: { 200: EntrySchema },
      },
    },
    ({ caller, params, body }) => drive.update(caller.root, params.id, body),
  );

  app.delete(
    '/drive/:id',
    {
      schema: {
        ...describe('Drive', 'Delete a file, or a folder with all in it'),
        params: ById,
        response: { 204: Empty },
      },
    },
    async ({ caller, params }, reply) => {
      await drive.remove(caller.root, params.id);
      return reply.code(204).send(null);
    },
  );
}
