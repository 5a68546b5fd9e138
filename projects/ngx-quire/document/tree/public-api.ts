// HTML as a tree, with no DOM. An entry point of its own, so that parse5 comes only with the converters.
// This path is for Quire's own entry points alone.
export { isAllowedElement as ɵisAllowedElement } from './allow-list';
export { canonicalHtml as ɵcanonicalHtml } from './canonical';
export { isSafeSource as ɵisSafeSource, sanitizeTree as ɵsanitizeTree } from './sanitize-tree';
export type { SanitizeOptions as ɵSanitizeOptions } from './sanitize-tree';
export {
  attributeOf as ɵattributeOf,
  classesOf as ɵclassesOf,
  createElement as ɵcreateElement,
  createText as ɵcreateText,
  innerHtml as ɵinnerHtml,
  isElement as ɵisElement,
  isText as ɵisText,
  parseHtml as ɵparseHtml,
  setAttribute as ɵsetAttribute,
  setChildren as ɵsetChildren,
  textOf as ɵtextOf,
} from './tree';
export type {
  HtmlElement as ɵHtmlElement,
  HtmlNode as ɵHtmlNode,
  HtmlParent as ɵHtmlParent,
  HtmlText as ɵHtmlText,
} from './tree';
