import type { Type } from '@angular/core';

/**
 * An Angular component that stands in the text as one thing. The component may have these inputs:
 * `data`, `readonly` and `selected`. If `data` is a `model`, writing to it edits the text.
 */
export interface Widget<Data = unknown> {
  /** It is stored with the data. Letters, digits, `-` and `_`. */
  readonly name: string;
  /** Whether it stands between paragraphs, and not in a line. */
  readonly block?: boolean;
  readonly component?: Type<unknown>;
  /** In place of `component`. It is called when the first of these widgets is shown. */
  loadComponent?(): Promise<Type<unknown>>;
  /** Checks stored JSON, which anyone may have written. If it throws or returns `undefined`, the fallback is shown. */
  parse(stored: unknown): Data | undefined;
  /** What stands for the widget wherever its component does not run: plain text, or `{ html }`. */
  fallback(data: Data): string | { readonly html: string };
}

/** A widget in the text. Its component can inject this. The methods do nothing while it is read-only. */
export abstract class WidgetRef<Data = unknown> {
  /** Stores other data, which must be JSON. Updates in quick succession are one undo step. */
  abstract update(data: Data): void;
  abstract remove(): void;
}
