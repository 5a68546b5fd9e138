import { Injectable, inject } from '@angular/core';
import {
  ɵConnection as Connection,
  ɵServerError as ServerError,
  ɵpath as path,
} from 'ngx-quire/connection';
import type { AutosaveStore, SaveRequest, SaveResult } from 'ngx-quire/workflow';

const REASONS: Readonly<Record<number, string>> = {
  401: 'Sign in again.',
  403: 'You may no longer edit this document.',
  404: 'You may no longer edit this document.',
  413: 'The document is too large for the server.',
};

const UNTRACKED = 'You may only suggest changes to this document.';

@Injectable()
export class ServerAutosaveStore implements AutosaveStore {
  private readonly connection = inject(Connection);

  async save({ id, html, version, isLeaving, signal }: SaveRequest): Promise<SaveResult> {
    try {
      const call = { method: 'PUT', body: { html, version }, isLeaving, signal };
      const saved = await this.connection.call<{ version: number }>(
        path`/documents/${id}/content`,
        call,
      );
      return { status: 'saved', version: saved.version };
    } catch (error) {
      if (!(error instanceof ServerError)) throw error;
      const { status, code, body, message } = error;
      if (code === 'conflict')
        return { ...(body as { version: number; html: string }), status: 'conflict' };
      const isFinal = status >= 400 && status < 500 && status !== 408 && status !== 429;
      if (!isFinal) throw error;
      return {
        status: 'refused',
        reason: code === 'untracked' ? UNTRACKED : (REASONS[status] ?? message),
      };
    }
  }
}
