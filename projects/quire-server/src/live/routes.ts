import { Type } from 'typebox';
import { bodyLimit } from '../documents/routes';
import type { App, Services } from '../http/app';
import { ById, describe } from '../http/schemas';
import { openLive } from './opening';

export function addOpeningRoute(app: App, { gate }: Services): void {
  app.post(
    '/documents/:id/live',
    {
      bodyLimit,
      schema: {
        ...describe(
          'Documents',
          'Prepare for a WebSocket to this same path. Needs `read`, and `edit` to start a new document',
        ),
        params: ById,
        body: Type.Object({
          format: Type.Integer(),
          isEncrypted: Type.Boolean({ default: false }),
          content: Type.Optional(Type.String()),
        }),
        response: {
          200: Type.Object({
            userId: Type.String(),
            mayEdit: Type.Boolean(),
            onlySuggests: Type.Boolean(),
            epoch: Type.Union([Type.String(), Type.Null()]),
          }),
        },
      },
    },
    ({ caller, params, body }) => openLive(gate, caller, params.id, body),
  );
}

/** A browser can send no header with it, so the token comes in the first message. */
export function addSocketRoute(app: App, { live }: Services): void {
  app.get<{ Params: { id: string } }>(
    '/documents/:id/live',
    { websocket: true, schema: { hide: true, params: ById } },
    (socket, { params }) => live.accept(socket, params.id),
  );
}
