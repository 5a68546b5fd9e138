import { InjectionToken, computed, inject } from '@angular/core';
import type { Provider, Signal } from '@angular/core';
import { ɵisFieldName as isFieldName } from 'ngx-quire/document/merge';
import { listOf } from '../settings';

export interface MergeField {
  /** It is stored, and is the key of the value. Up to 100 letters, digits, `_`, `-` and `.`. */
  readonly name: string;
  /** Shown on the chip. Plain text, passed through `EditorTranslator`. By default it is the name. */
  readonly label?: string;
  /** A submenu, and a heading in the list. */
  readonly group?: string;
  /** The value in the preview. */
  readonly sample?: string | number;
}

export interface MergeFieldOptions {
  readonly fields: readonly MergeField[] | Signal<readonly MergeField[]>;
}

export const OPTIONS = new InjectionToken<MergeFieldOptions>('MergeFieldOptions');

/** The fields by their names. */
export const FIELDS = new InjectionToken<Signal<ReadonlyMap<string, MergeField>>>('MergeFields');

function byName(fields: readonly MergeField[]): Map<string, MergeField> {
  const all = new Map<string, MergeField>();
  for (const field of fields) {
    if (!isFieldName(field?.name))
      throw new Error(
        `"${field?.name}" cannot name a merge field. Use letters, digits, _, - and dots.`,
      );
    if (all.has(field.name)) throw new Error(`Two merge fields are named "${field.name}".`);
    all.set(field.name, field);
  }
  return all;
}

export const FIELDS_PROVIDER: Provider = {
  provide: FIELDS,
  useFactory: () => {
    const { fields } = inject(OPTIONS);
    return computed(() => byName(listOf(fields, 'fields')));
  },
};
