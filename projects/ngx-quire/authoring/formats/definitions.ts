import { InjectionToken } from '@angular/core';
import type { FormatName } from 'ngx-quire';
import type { ɵClearRule as ClearRule } from 'ngx-quire/editing';

/** In each of these, `%value` stands for the value that the format is applied with. */
export interface FormatMarkup {
  readonly classes?: string | readonly string[];
  readonly styles?: Readonly<Record<string, string>>;
  readonly attributes?: Readonly<Record<string, string>>;
}

/** Wraps the selected text in this element. */
export interface InlineFormat extends FormatMarkup {
  readonly inline: string;
}

/** Turns the selected paragraphs into this element, or with `wrapper` puts them inside one. */
export interface BlockFormat extends FormatMarkup {
  readonly block: string;
  readonly wrapper?: boolean;
}

/** Marks the nearest elements that match. */
export interface SelectorFormat extends FormatMarkup {
  readonly selector: string;
}

export type FormatVariant = InlineFormat | BlockFormat | SelectorFormat;

/** Of several variants, the selectors that match are applied, or else the first of the others. */
export type FormatDefinition = FormatVariant | readonly FormatVariant[];

export type StyleItem =
  | {
      readonly label: string;
      readonly format: FormatName | FormatDefinition;
      readonly value?: string;
    }
  | { readonly label: string; readonly items: readonly StyleItem[] };

export interface StylesMenu {
  readonly items?: readonly StyleItem[];
  /** Puts the items after the default ones, and not in their place. */
  readonly merge?: boolean;
  /** Leaves out what cannot be applied to the selection, which is otherwise greyed. */
  readonly autohide?: boolean;
}

export interface MenuChoice {
  readonly label: string;
  readonly value: string;
}

export type { ClearRule };

export interface IndentOptions {
  /** Pixels, or a CSS length. 40 by default. */
  readonly size?: number | string;
  readonly property?: 'margin' | 'padding';
}

export interface FormatOptions {
  /** By name. The name of a built-in format, or of a heading such as `h1`, overrides that. */
  readonly formats?: Readonly<Record<string, FormatDefinition>>;
  /** Adds the `styles` menu. */
  readonly styles?: StylesMenu;
  /** The `block` menu. A value is a tag name or the name of a format. */
  readonly blocks?: readonly MenuChoice[];
  readonly fonts?: readonly MenuChoice[];
  /** Pixels, or CSS lengths. */
  readonly sizes?: readonly (number | string)[];
  readonly indent?: IndentOptions;
  /** Replaces `DEFAULT_CLEAR_RULES`. */
  readonly clear?: readonly ClearRule[];
}

export const FORMAT_OPTIONS = new InjectionToken<FormatOptions>('FormatOptions');

const UNSAFE_ELEMENT = /^(?:base|embed|form|iframe|link|math|meta|object|script|style|svg)$/;

export const variantsOf = (definition: FormatDefinition): FormatVariant[] => [definition].flat();

/** Throws for a definition that cannot work. */
export function checkDefinition(name: string, definition: FormatDefinition): void {
  const fail = (problem: string): never => {
    throw new Error(`The format "${name}" ${problem}.`);
  };
  if (variantsOf(definition).length === 0) fail('is an empty list');
  for (const variant of variantsOf(definition)) {
    const kinds = ['inline', 'block', 'selector'].filter((kind) => kind in Object(variant));
    if (kinds.length !== 1) fail('needs exactly one of `inline`, `block` and `selector`');
    const element = 'inline' in variant ? variant.inline : 'block' in variant ? variant.block : 'p';
    if (!/^[a-z][a-z\d]*$/.test(element) || UNSAFE_ELEMENT.test(element)) {
      fail(`cannot use the element "${element}"`);
    }
    const handler = Object.keys(variant.attributes ?? {}).find((key) =>
      /^(?:on|srcdoc$)/i.test(key),
    );
    if (handler) fail(`cannot set "${handler}", which runs script`);
    if ('selector' in variant && !(variant.classes ?? variant.styles ?? variant.attributes)) {
      fail('has a selector, but no classes, styles or attributes to set');
    }
  }
}
