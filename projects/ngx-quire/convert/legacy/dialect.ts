import type { HtmlElement, HtmlNode, HtmlParent } from '../html/tree';
import type { Warnings } from '../warnings';
import type { LegacyHtmlOptions } from './options';

export interface Context {
  readonly options: LegacyHtmlOptions;
  readonly warnings: Warnings;
}

/** Changes an element, whose content has had its turn. It returns what replaces the element, or nothing to keep it. */
export type Rule = (element: HtmlElement, context: Context) => readonly HtmlNode[] | void;

/** One editor's way of writing HTML. */
export interface Dialect {
  /** A quick look at the string, which spares most values the parser. It may err only towards yes. */
  mayHaveWritten(html: string): boolean;
  /** Whether the content has markup that only this editor writes. `convert` leaves none of that. */
  wrote(root: HtmlParent, html: string): boolean;
  convert(root: HtmlParent, context: Context): void;
}
