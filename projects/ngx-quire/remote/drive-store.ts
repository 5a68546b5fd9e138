import { Injectable, inject } from '@angular/core';
import {
  ɵConnection as Connection,
  ɵpath as path,
  ɵqueryString as queryString,
} from 'ngx-quire/connection';
import type { DriveEntry, DrivePage, DriveQuery, DriveStore } from 'ngx-quire/files';

@Injectable()
export class ServerDriveStore implements DriveStore {
  private readonly connection = inject(Connection);

  async list({ signal, ...query }: DriveQuery): Promise<DrivePage> {
    const { entries, next } = await this.connection.call<DrivePage>(`/drive${queryString(query)}`, {
      signal,
    });
    const whole = (address: string | undefined): string | undefined =>
      address && this.connection.addressOf(address);
    return {
      next,
      entries: entries.map((each) => ({
        ...each,
        address: whole(each.address),
        thumbnail: whole(each.thumbnail),
      })),
    };
  }

  createFolder(folder: string, name: string): Promise<unknown> {
    return this.connection.call('/drive/folders', { method: 'POST', body: { folder, name } });
  }

  rename({ id }: DriveEntry, name: string): Promise<unknown> {
    return this.connection.call(path`/drive/${id}`, { method: 'PATCH', body: { name } });
  }

  move({ id }: DriveEntry, folder: string): Promise<unknown> {
    return this.connection.call(path`/drive/${id}`, { method: 'PATCH', body: { folder } });
  }

  remove({ id }: DriveEntry): Promise<unknown> {
    return this.connection.call(path`/drive/${id}`, { method: 'DELETE' });
  }
}
