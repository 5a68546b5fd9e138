// Most of what Summernote stores needs no change.
import type { Dialect, Rule } from './dialect';
import { addStyles, find, hasClass, is, rewrite, takeClass } from './elements';

const OWN_CLASS = /^note-(?:video-clip|float-(left|right))$/;

const classes: Rule = (element) => {
  const float = takeClass(element, OWN_CLASS)?.[1];
  if (float) addStyles(element, { float });
  // Bootstrap's classes, which the app may still style.
  if (is(element, 'table') && hasClass(element, 'table-bordered'))
    addStyles(element, { width: '100%' });
};

export const summernote: Dialect = {
  mayHaveWritten: (html) => /note-(?:video-clip|float-)/.test(html),
  wrote: (root) => !!find(root, (each) => hasClass(each, OWN_CLASS)),
  convert: (root, context) => rewrite(root, [classes], context),
};
