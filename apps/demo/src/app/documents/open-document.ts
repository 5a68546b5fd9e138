import { Injectable, computed, inject, signal } from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import { ServerDocuments } from 'ngx-quire/remote';
import type { DocumentSummary } from 'ngx-quire/remote';
import { NEVER, startWith, switchMap } from 'rxjs';

/** Apart from the page, so that the permissions, which the page injects, can read it. */
@Injectable()
export class OpenDocument {
  private readonly server = inject(ServerDocuments);

  readonly id = signal('');
  /** As it was fetched with its text. */
  readonly loaded = signal<DocumentSummary | undefined>(undefined);
  /** As it is now. `null` while it is deleted, or not shared with this person. */
  readonly watched = toSignal(
    toObservable(this.id).pipe(
      switchMap((id) => (id ? this.server.watch(id) : NEVER).pipe(startWith(undefined))),
    ),
  );
  readonly summary = computed(() => this.loaded() && (this.watched() ?? this.loaded()));
  readonly access = computed(() => (this.watched() === null ? null : this.summary()));
}
