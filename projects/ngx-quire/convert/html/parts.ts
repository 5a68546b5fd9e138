import {
  ɵFIELD_WIDGET as FIELD_WIDGET,
  ɵisFieldName as isFieldName,
} from 'ngx-quire/document/merge';
import { isBlock, isNamed, isWidget, stylesOf } from './shown';
import { attributeOf, createElement, isElement, isText, textOf } from './tree';
import type { HtmlElement, HtmlNode } from './tree';

// Readers of lists, code, cells, players and merge fields, in a tree that has been through `keepShown`.

/** Each level of a list or a quote indents every line in it, so more would multiply the text. */
export const MAX_NESTING = 20;

export const isList = ({ nodeName }: HtmlNode): boolean => /^(?:dir|menu|ol|ul)$/.test(nodeName);

/** What stands between items, as a nested list often does, joins the item before it. */
export function itemsOf(list: HtmlElement): HtmlElement[] {
  const items: HtmlElement[] = [];
  for (const node of list.childNodes) {
    if (isElement(node) && node.tagName === 'li') {
      items.push({ ...node, childNodes: [...node.childNodes] });
    } else {
      if (items.length === 0) items.push(createElement('li'));
      items[items.length - 1].childNodes.push(
        isBlock(node) ? node : createElement('div', {}, [node]),
      );
    }
  }
  return items;
}

export const isCheckbox = (node: HtmlNode): boolean =>
  isElement(node) &&
  node.tagName === 'input' &&
  attributeOf(node, 'type')?.toLowerCase() === 'checkbox';

/** Whether a task is done, or `undefined` for another item. It takes out a checkbox that says so. */
export function takeTick(item: HtmlElement): boolean | undefined {
  const stored = attributeOf(item, 'data-checked');
  if (stored === 'true' || stored === 'false') return stored === 'true';
  let line = item;
  while (/^(?:p|label)$/.test(line.childNodes[0]?.nodeName))
    line = line.childNodes[0] as HtmlElement;
  const [box, next] = line.childNodes;
  if (!box || !isCheckbox(box)) return undefined;
  line.childNodes.shift();
  if (next && isText(next)) next.value = next.value.replace(/^ /, '');
  return attributeOf(box as HtmlElement, 'checked') !== undefined;
}

export function integerOf(element: HtmlElement, name: string): number | undefined {
  const value = parseInt(attributeOf(element, name) ?? '', 10);
  return Math.abs(value) < 2 ** 31 ? value : undefined;
}

/** The text of a `pre`, less the final newline, which shows no line. */
export function codeOf(pre: HtmlElement): string {
  const pieces: string[] = [];
  const endLine = (): unknown =>
    pieces.length > 0 && !pieces.at(-1)?.endsWith('\n') && pieces.push('\n');
  const visit = (node: HtmlNode): void => {
    if (isText(node)) pieces.push(node.value);
    else if (isNamed(node, 'br')) pieces.push('\n');
    else if (isElement(node)) {
      const isLine = /^(?:div|p|li|tr|pre|h\d)$/.test(node.tagName);
      if (isLine) endLine();
      node.childNodes.forEach(visit);
      if (isLine) endLine();
    }
  };
  pre.childNodes.forEach(visit);
  const code = pieces.join('');
  return code.endsWith('\n') ? code.slice(0, -1) : code;
}

export const isPlayer = ({ tagName }: HtmlElement): boolean =>
  /^(?:audio|embed|iframe|object|video)$/.test(tagName);

export function addressOfPlayer(player: HtmlElement): string | undefined {
  const source = player.childNodes.find((node) => isNamed(node, 'source')) as
    HtmlElement | undefined;
  return (
    attributeOf(player, 'src') ||
    attributeOf(player, 'data') ||
    (source && attributeOf(source, 'src'))
  );
}

/** The `{{name}}` of a merge field's chip, or `undefined` for another element. */
export function placeholderOf(element: HtmlElement): string | undefined {
  if (attributeOf(element, 'data-widget') !== FIELD_WIDGET || !isWidget(element)) return undefined;
  try {
    const { name } = JSON.parse(attributeOf(element, 'data-value') ?? '') as { name?: unknown };
    return isFieldName(name) ? `{{${name}}}` : undefined;
  } catch {
    // It is then a widget like any other.
    return undefined;
  }
}

export function alignmentOf(cell: HtmlElement): 'left' | 'center' | 'right' | null {
  const value = stylesOf(cell).get('text-align') ?? attributeOf(cell, 'align')?.toLowerCase();
  return value === 'left' || value === 'center' || value === 'right' ? value : null;
}

export function wordsOfDrawing(element: HtmlElement): string {
  if (element.tagName === 'text') return textOf(element);
  return element.childNodes.filter(isElement).map(wordsOfDrawing).filter(Boolean).join(' ');
}

/** A checkbox that is no task's, as a sign. */
export const boxOf = (checkbox: HtmlElement): string =>
  attributeOf(checkbox, 'checked') === undefined ? '☐' : '☑';
