import { attributeOf, setAttribute } from '../html/tree';
import type { Dialect, Rule } from './dialect';
import { addStyles, find, has, hasClass, is, rename, rewrite, take, takeClass } from './elements';

const formats: Rule = (element, context) => {
  if (hasClass(element, 'ql-ui')) return [];
  const align = takeClass(element, /^ql-align-(center|right|justify)$/)?.[1];
  if (align) addStyles(element, { 'text-align': align });
  const indent = takeClass(element, /^ql-indent-(\d)$/)?.[1];
  if (indent) addStyles(element, { 'margin-left': `${40 * +indent}px` });
  if (is(element, 'ol') && find(element, (item) => attributeOf(item, 'data-list') === 'bullet'))
    rename(element, 'ul');
  if (is(element, 'ol', 'ul'))
    rewrite(
      element,
      [
        (item) => {
          const kind = take(item, 'data-list');
          if (kind?.endsWith('checked'))
            setAttribute(item, 'data-checked', String(kind === 'checked'));
        },
      ],
      context,
    );
  return undefined;
};

export const quill: Dialect = {
  mayHaveWritten: (html) => /ql-|data-list=/.test(html),
  wrote: (root) =>
    !!find(
      root,
      (each) =>
        has(each, 'data-list') ||
        hasClass(each, /^ql-(?:ui|indent-\d|align-(?:center|right|justify))$/),
    ),
  convert: (root, context) => rewrite(root, [formats], context),
};
