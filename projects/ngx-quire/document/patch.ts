import { CARET_FILLERS, NO_ARTEFACTS } from './artefacts';
import type { Artefacts } from './artefacts';
import { attributesOf, escapeText, openTag } from './markup';
import { NBSP_GUARD } from './nbsp';
import { OBJECTS, isElement, isText } from './tags';
import { align, keptEnds } from './align';
import type { Pair } from './align';
import { setAttribute, shallowCopy } from './inline-styles';
import { isWidget } from './widgets';

/** An element, or neighbouring text nodes with only an engine's own nodes between them. */
type Item = Element | Text[];

/** The children between two others. Without either, it reaches to that end. */
export interface Stretch {
  readonly after?: ChildNode;
  readonly before?: ChildNode;
}

/** Reads one side of a patch, without what an engine has added. */
class Side {
  private readonly signatures = new Map<Element, string>();

  constructor(private readonly artefacts: Artefacts) {}

  itemsIn(parent: Node, items: Item[] = [], { after, before }: Stretch = {}): Item[] {
    const first = after ? after.nextSibling : parent.firstChild;
    for (let node = first; node && node !== before; node = node.nextSibling) {
      const last = items.at(-1);
      if (isText(node)) {
        if (Array.isArray(last)) last.push(node);
        else items.push([node]);
      } else if (isElement(node)) {
        const role = this.artefacts.role(node);
        if (role === 'unwrap') this.itemsIn(node, items);
        else if (role === 'keep') items.push(node);
      }
    }
    return items;
  }

  tagOf(element: Element): string {
    const tag = openTag(element.localName, attributesOf(element, this.artefacts));
    return element.hasAttribute(NBSP_GUARD) ? tag + NBSP_GUARD : tag;
  }

  isWhole(element: Element): boolean {
    return OBJECTS.has(element.localName) || this.artefacts.standsFor?.(element) !== undefined;
  }

  readonly signatureOf = (item: Item): string => {
    if (Array.isArray(item)) return escapeText(dataOf(item).replace(CARET_FILLERS, ''));
    const signature =
      this.signatures.get(item) ??
      this.artefacts.standsFor?.(item) ??
      `${this.tagOf(item)}${this.itemsIn(item).map(this.signatureOf).join('')}</${item.localName}>`;
    this.signatures.set(item, signature);
    return signature;
  };
}

const dataOf = (nodes: readonly Text[]): string => nodes.map(({ data }) => data).join('');

function sortOf(item: Item): string {
  if (Array.isArray(item)) return '';
  if (isWidget(item)) return `${item.localName} ${item.getAttribute('data-widget')}`;
  return /^(?:p|h\d|pre|div)$/.test(item.localName) ? 'p' : item.localName;
}

/** Gives a widget the data and the fallback of `model`. Its element stays, and with it the component's focus. */
export function patchWidget(widget: Element, model: Element, artefacts: Artefacts): void {
  for (const [name] of attributesOf(widget, artefacts))
    if (!model.hasAttribute(name)) widget.removeAttribute(name);
  for (const [name, value] of attributesOf(model, NO_ARTEFACTS))
    if (widget.getAttribute(name) !== value) setAttribute(widget, name, value);
  widget.replaceChildren(...model.childNodes);
}

/** Replaces only what differs, so that carets and ranges in the rest stay where they are. */
function patchText(nodes: readonly Text[], text: string): void {
  const old = dataOf(nodes);
  const { head, tail } = keptEnds(old, text);
  let inserted = text.slice(head, text.length - tail);
  let [from, to] = [head, old.length - tail];
  for (const node of nodes) {
    const { length } = node;
    if (from <= length && (inserted || to > 0)) {
      node.replaceData(Math.max(from, 0), Math.max(to - Math.max(from, 0), 0), inserted);
      inserted = '';
    }
    [from, to] = [from - length, to - length];
  }
}

/**
 * Makes the content of `root` that of `wanted`, whose nodes it takes. Whatever is already right stays,
 * and text changes in place: a rebuilt block would lose its caret, and double text that is being composed.
 */
export function patch(root: Element, wanted: Node, artefacts: Artefacts, only?: Stretch): void {
  const [live, fresh] = [new Side(artefacts), new Side(NO_ARTEFACTS)];

  const patchElement = (element: Element, model: Element): Element => {
    if (isWidget(element)) {
      patchWidget(element, model, artefacts);
      return element;
    }
    if (live.isWhole(element)) {
      element.replaceWith(model);
      return model;
    }
    let kept = element;
    if (live.tagOf(element) !== fresh.tagOf(model)) {
      // Not attribute by attribute: an engine keeps copies of some.
      kept = shallowCopy(model);
      element.replaceWith(kept);
      while (element.firstChild) kept.append(element.firstChild);
    }
    patchChildren(kept, model);
    return kept;
  };

  const patchChildren = (parent: Element, model: Node, stretch?: Stretch): void => {
    const [old, next] = [live.itemsIn(parent, [], stretch), fresh.itemsIn(model)];
    const [before, after] = [old.map(live.signatureOf), next.map(fresh.signatureOf)];
    const bySort = (from: Pair, to: Pair): Pair[] =>
      align(old.slice(from[0], to[0]).map(sortOf), next.slice(from[1], to[1]).map(sortOf));
    const sources = new Map(align(before, after, bySort).map(([a, b]) => [b, a]));
    const staying = new Set(sources.values());
    old.forEach(
      (item, index) => staying.has(index) || [item].flat().forEach((node) => node.remove()),
    );

    let previous = stretch?.after;
    next.forEach((item, index) => {
      const source = sources.get(index) ?? -1;
      let own: Item | undefined = old[source];
      if (!own) {
        own = item;
        if (previous) previous.after(...[item].flat());
        else parent.prepend(...[item].flat());
      } else if (before[source] !== after[index]) {
        if (Array.isArray(own)) patchText(own, dataOf(item as Text[]));
        else own = patchElement(own, item as Element);
      }
      previous = [own].flat().at(-1);
    });
  };

  patchChildren(root, wanted, only);
}
