import type { Provider } from '@angular/core';
import { fromMarkdown } from 'ngx-quire/document/markdown';
import type { FromMarkdownOptions } from 'ngx-quire/document/markdown';
import { StorageFormat } from 'ngx-quire/document/text';
import type { ValueContext } from 'ngx-quire/document/text';
import { markdownWriter } from '../markdown/markdown-writer';
import type { ToMarkdownOptions } from '../markdown/to-markdown';

export interface MarkdownOptions extends ToMarkdownOptions, Pick<FromMarkdownOptions, 'breaks'> {}

class MarkdownFormat implements StorageFormat {
  readonly fromHtml: (html: string) => string;

  constructor(private readonly options: MarkdownOptions) {
    this.fromHtml = markdownWriter(options);
  }

  toHtml(value: string, { embedHosts }: ValueContext): string {
    return fromMarkdown(value, { breaks: this.options.breaks, embedHosts });
  }
}

/** Makes Markdown the value of the field or the view whose `storageFormat` input gets it. */
export function markdownFormat(options: MarkdownOptions = {}): StorageFormat {
  return new MarkdownFormat(options);
}

/** Makes Markdown the value of every field and view under an injector. */
export function provideMarkdown(options: MarkdownOptions = {}): Provider[] {
  return [{ provide: StorageFormat, useFactory: () => markdownFormat(options) }];
}
