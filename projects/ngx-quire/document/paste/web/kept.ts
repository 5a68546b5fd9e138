import { ɵparseInert as parseInert } from 'ngx-quire/document';
import { stylesOf } from './styles';

export type Attributes = Map<string, string>;

const OWN_CLASS = /^quire-(?:embed|endnotes|footnotes|mention|outline|page-break|toc)$/;
/** Elements of Quire's features, whose `data-` attributes are their content. */
const OWN_DATA =
  '.quire-mention, [data-widget][data-quire-atom], ins[data-inserted], del[data-deleted]';

/** The tag, and each class, declaration and other attribute. */
function partsOf(element: Element): string[] {
  const parts = [`<${element.localName}`];
  for (const { name, value } of element.attributes) {
    if (name === 'class') for (const each of element.classList) parts.push(`.${each}`);
    else if (name === 'style') for (const each of stylesOf(element)) parts.push(each.join(':'));
    else parts.push(`${name}=${value}`);
  }
  return parts;
}

/** The markup that is not the source's, and so stays: Quire's own, and what a paste filter has added. */
export class KeptMarkup {
  private readonly added = new Map<Element, ReadonlySet<string>>();

  /** `original` is the clipboard's own HTML, if a filter has changed it. */
  constructor(body: Element, original?: string) {
    if (original === undefined) return;
    const known = new Set<string>();
    for (const element of parseInert(original).querySelectorAll('*'))
      for (const part of partsOf(element)) known.add(part);
    for (const element of body.querySelectorAll('*')) {
      const parts = partsOf(element).filter((part) => !known.has(part));
      if (parts.length > 0) this.added.set(element, new Set(parts));
    }
  }

  /** The attributes that the element keeps, or `undefined` if all of it is the source's. */
  of(element: Element): Attributes | undefined {
    const added = this.added.get(element);
    const hasOwnData = element.hasAttributes() && element.matches(OWN_DATA);
    if (!added && !hasOwnData && !element.getAttribute('class')?.includes('quire-'))
      return undefined;
    const kept: Attributes = new Map();
    for (const { name, value } of element.attributes) {
      const isOwn = hasOwnData && /^(?:data-|contenteditable)/.test(name);
      if (isOwn || added?.has(`${name}=${value}`)) kept.set(name, value);
    }
    const classes = [...element.classList].filter(
      (name) => OWN_CLASS.test(name) || added?.has(`.${name}`),
    );
    const style = [...stylesOf(element)]
      .map((each) => each.join(':'))
      .filter((each) => added?.has(each));
    if (classes.length > 0) kept.set('class', classes.join(' '));
    if (style.length > 0) kept.set('style', style.join(';'));
    return added || kept.size > 0 ? kept : undefined;
  }
}
