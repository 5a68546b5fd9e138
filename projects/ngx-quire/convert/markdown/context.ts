import type { Warnings } from '../warnings';

export interface Context {
  /** Without HTML, the tree has been through `simplify`. */
  readonly allowsHtml: boolean;
  readonly warnings: Warnings;
}
