import { Injectable, signal } from '@angular/core';
import type { DocumentSummary } from 'ngx-quire/remote';

/** Apart from the page, so that the permissions, which the page injects, can read it. */
@Injectable()
export class OpenDocument {
  readonly summary = signal<DocumentSummary | undefined>(undefined);
}
