// @ts-expect-error The subpath has no types, and the package's root would bring in all of its data.
import { tokenTypes, tokenize } from 'css-tree/tokenizer';
import type * as CssTree from 'css-tree';

/** A token, or a function or a block with what it holds. */
export interface Part {
  /** Of a function or a block, only its opening, such as `rgb(` or `{`. */
  readonly text: string;
  readonly inner?: Part[];
}

const MAX_NESTING = 32;

const closerOf = (opening: string): string | undefined =>
  opening === '{' ? '}' : opening === '[' ? ']' : opening.endsWith('(') ? ')' : undefined;

/** Stands for a token that spoils its declaration. No later check lets a backslash pass. */
const BROKEN: Part = { text: '\\' };

/** Reads CSS as a browser does. Comments and runs of whitespace become one space. */
export function partsOf(css: string): Part[] {
  const types = tokenTypes as typeof CssTree.tokenTypes;
  const all: Part[] = [];
  const open: Part[] = [];
  (tokenize as typeof CssTree.tokenize)(css, (type, start, end) => {
    const text = css.slice(start, end);
    const holder = open.at(-1);
    const parts = holder?.inner ?? all;
    if ([types.WhiteSpace, types.Comment, types.CDO, types.CDC].includes(type)) {
      if (parts.at(-1)?.text !== ' ') parts.push({ text: ' ' });
    } else if (type === types.BadString || type === types.BadUrl) {
      parts.push(BROKEN);
    } else if (type === types.Url) {
      const address = text.slice('url('.length).replace(/\)$/, '').trim();
      parts.push({ text: 'url(', inner: [{ text: `"${address}"` }] });
    } else if (type === types.Function || (text.length === 1 && closerOf(text))) {
      const part = { text: text.toLowerCase(), inner: [] };
      parts.push(open.length < MAX_NESTING ? part : BROKEN);
      open.push(part);
    } else if (holder && text === closerOf(holder.text)) {
      open.pop();
    } else {
      parts.push({ text });
    }
  });
  return all;
}

const write = (parts: readonly Part[]): string =>
  parts.map(({ text, inner }) => (inner ? text + write(inner) + closerOf(text) : text)).join('');

export const sourceOf = (parts: readonly Part[]): string => write(parts).trim();

/** The runs between separators, less the blank ones. */
export function split(parts: readonly Part[], separator: string): Part[][] {
  const runs: Part[][] = [[]];
  for (const part of parts) {
    if (part.text === separator) runs.push([]);
    else runs[runs.length - 1].push(part);
  }
  return runs.filter((run) => run.some(({ text }) => text !== ' '));
}

/** A value's parts between spaces. */
export const wordsOf = (value: string): string[] => split(partsOf(value), ' ').map(sourceOf);
