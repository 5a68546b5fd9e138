import type { Provider } from '@angular/core';
import { StorageFormat, ɵlimitPassedBy as limitPassedBy } from 'ngx-quire/document/text';
import type { ValueContext } from 'ngx-quire/document/text';
import { fromLegacyHtml } from '../legacy/from-legacy-html';
import type { LegacyHtmlOptions } from '../legacy/options';

class LegacyFormat implements StorageFormat {
  constructor(private readonly options: LegacyHtmlOptions) {}

  toHtml(value: string, { embedHosts }: ValueContext): string {
    // The field names the limit, and offers to open the value for trimming.
    return limitPassedBy(value) ? value : fromLegacyHtml(value, { ...this.options, embedHosts });
  }

  fromHtml(html: string): string {
    return html;
  }
}

/** Has the fields and views under an injector show what other editors stored. An edit gives Quire's own HTML. */
export function provideLegacyHtml(options: Pick<LegacyHtmlOptions, 'player'> = {}): Provider[] {
  return [{ provide: StorageFormat, useValue: new LegacyFormat(options) }];
}
