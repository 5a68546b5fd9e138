import { Injectable, signal } from '@angular/core';

/** What a field shares with other directives on its element. */
@Injectable()
export class FieldState {
  readonly value = signal('');
  readonly disabled = signal(false);
  readonly focused = signal(false);
  readonly required = signal(false);
  /** Attributes of the editable element that win over the field's own. */
  readonly attributes = signal<Readonly<Record<string, string | null>>>({});
}
