import { attributeOf, createElement, setAttribute } from '../html/tree';
import type { Dialect, Rule } from './dialect';
import { find, has, hasClass, is, rewrite, takeClass } from './elements';
import { video } from './videos';

const tasks: Rule = (element) => {
  takeClass(element, /^todo-list$/);
  if (is(element, 'label') && hasClass(element, 'todo-list__label')) {
    const box = find(element, (each) => is(each, 'input'));
    setAttribute(
      element.parentNode as typeof element,
      'data-checked',
      String(!!box && has(box, 'checked')),
    );
    return element.childNodes.filter((node) => node !== box);
  }
  return takeClass(element, /^todo-list__label__description$/) && element.childNodes;
};

const media: Rule = (element, context) => {
  if (is(element, 'oembed'))
    return [createElement('p', {}, [video(attributeOf(element, 'url') ?? '', context)])];
  return is(element, 'figure') && hasClass(element, 'media') ? element.childNodes : undefined;
};

export const ckeditor5: Dialect = {
  mayHaveWritten: (html) => /todo-list|<oembed/.test(html),
  wrote: (root) => !!find(root, (each) => is(each, 'oembed') || hasClass(each, 'todo-list__label')),
  convert: (root, context) => rewrite(root, [tasks, media], context),
};
