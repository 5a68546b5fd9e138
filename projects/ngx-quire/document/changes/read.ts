import {
  ɵCHANGED as CHANGED,
  ɵOBJECT as OBJECT,
  ɵTRACKING as TRACKING,
  ɵisTrackingWrapper as isTrackingWrapper,
  ɵnameIn as nameIn,
  ɵparseTree as parseTree,
  ɵsplitTag as splitTag,
  ɵwithoutIndentation as withoutIndentation,
} from 'ngx-quire/document';
import type { ɵTagNode as TagNode, ɵTreeNode as TreeNode } from 'ngx-quire/document';
import {
  ɵBREAK as BREAK,
  ɵhasOwnLastBreak as hasOwnLastBreak,
  ɵisGroup as isGroup,
  ɵisItem as isItem,
  ɵlayersOf as layersOf,
  ɵlinesOf as linesOf,
  ɵmarksFrom as marksFrom,
} from 'ngx-quire/document/model';
import type { ɵLine as Line, ɵRun as Run } from 'ngx-quire/document/model';
import { isTracked, liftAttributes } from './items';
import type { Item, Tracking } from './items';
import { formattingOfEnd, formattingOfLayers } from './formatting';

/** For the text model, a table is a rule with this for attributes, and then its number. */
export const TABLE_MARK = ' \0';

export const NO_BREAK = `<span ${TRACKING.shape}="nbsp">`;

export const isPre = ({ end }: Pick<Line, 'end'>): boolean =>
  end.name === 'pre' || end.within.some(({ name }) => name === 'pre');

function liftRun({ text, object, marks }: Run): Item & { readonly marks: Run['marks'] } {
  let tracking: Tracking = {};
  const layers = layersOf(marks).flatMap((layer) => {
    if (!isGroup(layer)) return layer;
    if (layer.startsWith(NO_BREAK)) {
      text = text.replaceAll(' ', '\u00a0');
      return [];
    }
    const { name, attributes } = splitTag(layer);
    const lifted = liftAttributes(attributes);
    if (!isTracked(lifted.tracking)) return layer;
    tracking = { ...tracking, ...lifted.tracking };
    // An engine may have put formatting of its own on the element.
    return lifted.rest ? `<span${lifted.rest}>` : isTrackingWrapper(name) ? [] : `<${name}>`;
  });
  const own = marksFrom(layers);
  return {
    kind: 'text',
    formatting: formattingOfLayers(layersOf(own)),
    text,
    object,
    marks: own,
    ...tracking,
  };
}

/** A line break is the same thing in and out of `pre`. A last newline there shows nothing. */
function withBreaks(items: readonly Item[]): Item[] {
  return items.flatMap((item, index) => {
    if (item.object) return item;
    const parts = (item.text ?? '').split(index === items.length - 1 ? /(\n)(?!$)/ : /(\n)/);
    return parts.flatMap((text, at) =>
      at % 2 ? { ...item, text: OBJECT, object: BREAK } : text ? { ...item, text } : [],
    );
  });
}

/** Whether an object is what is left of a change that an engine has emptied. */
const isEmptiedChange = (html: string): boolean =>
  isTrackingWrapper(nameIn(html)) && html.search(CHANGED) === nameIn(html).length + 1;

function liftLine(line: Line, tables: readonly TagNode[]): Item[] {
  const runs = line.runs.filter(({ object }) => !object || !isEmptiedChange(object));
  const items = runs.map(liftRun);
  let end = liftEnd(line, tables);
  if (hasOwnLastBreak(runs)) {
    const inGroups = items
      .slice(-2)
      .map((item) => (layersOf(item.marks).some(isGroup) ? item : { ...item, marks: {} }));
    if (hasOwnLastBreak(inGroups as Run[])) end = { ...end, followsLastBreak: true };
    // Tracking has kept the reader from seeing that the break only holds the line open.
    else items.pop();
  }
  return [...(isPre(line) ? withBreaks(items) : items), end];
}

function liftEnd({ end }: Line, tables: readonly TagNode[]): Item {
  const table = end.attributes.startsWith(TABLE_MARK)
    ? tables[Number(end.attributes.slice(TABLE_MARK.length))]
    : undefined;
  const own = table ? splitTag(table.tag) : end;
  const lifted = liftAttributes(own.attributes);
  let { tracking } = lifted;
  const within = end.within.map((container, depth) => {
    const { rest, tracking: found } = liftAttributes(container.attributes ?? '');
    if (!own.name && depth === end.within.length - 1 && isItem(container.name)) tracking = found;
    return { ...container, attributes: rest };
  });
  // A widget's attributes are its content, so that a change of its data replaces it.
  const isWidget = end.fallback !== undefined;
  const attributes = isWidget ? '' : lifted.rest;
  const formatting =
    lifted.shape ?? formattingOfEnd({ ...end, within, name: own.name, attributes });
  if (isWidget) {
    const object = `<${end.name}${lifted.rest}>${end.fallback}</${end.name}>`;
    return { kind: 'block', formatting, object, ...tracking };
  }
  if (table) return { kind: 'table', formatting, children: partsOf(table), ...tracking };
  return { kind: end.kind === 'text' ? 'end' : 'block', formatting, ...tracking };
}

function partsOf(parent: TagNode): Item[] {
  return parent.children.flatMap((node): Item | [] => {
    if ('text' in node) return [];
    const { name, attributes } = splitTag(node.tag);
    const { rest, tracking } = liftAttributes(attributes);
    const isCell = !/^(?:thead|tbody|tfoot|tr|colgroup|col)$/.test(name);
    const children = isCell ? itemsOf(node.children) : partsOf(node);
    return {
      kind: isCell ? 'cell' : 'part',
      formatting: `<${name}${rest}>`,
      children,
      ...tracking,
    };
  });
}

/** `previous` is the node before them, which says whether a first list is a new one. */
export function itemsOf(nodes: readonly TreeNode[], previous?: TreeNode): Item[] {
  const tables: TagNode[] = [];
  const setAside = (all: readonly TreeNode[]): TreeNode[] =>
    withoutIndentation(all).map((node) => {
      if ('text' in node) return node;
      if (node.name !== 'table') return { ...node, children: setAside(node.children) };
      return {
        name: 'hr',
        tag: `<hr${TABLE_MARK}${tables.push(node) - 1}>`,
        children: [],
        length: 0,
      };
    });
  return linesOf(setAside(nodes), previous).flatMap((line) => liftLine(line, tables));
}

export function readItems(html: string, previous?: TreeNode): Item[] {
  const { nodes, isWellFormed } = parseTree(html || '<p><br></p>');
  if (isWellFormed) return itemsOf(nodes, previous);
  throw new Error('Tracked changes can only be read from HTML in which every element is closed.');
}
