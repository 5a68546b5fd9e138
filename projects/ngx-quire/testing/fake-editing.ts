import type { Format } from 'ngx-quire';
import {
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵoffsetsOf as offsetsOf,
  ɵrangeOf as rangeOf,
} from 'ngx-quire/document';

// Editing without a browser's help: enough for tests of forms and extensions, not for people.

const LINES = 'p, h1, h2, h3, h4, h5, h6, pre, li, td, th';

const TAGS: Partial<Record<Format, string>> = {
  bold: 'strong',
  italic: 'em',
  underline: 'u',
  strike: 's',
  code: 'code',
  subscript: 'sub',
  superscript: 'sup',
};

export function applyFormat(
  root: HTMLElement,
  range: Range,
  name: Format,
  value: string | null,
): Range {
  const selection = offsetsOf(root, range, NO_ARTEFACTS);
  const lines = [...root.querySelectorAll<HTMLElement>(LINES)].filter(
    (line) => range.intersectsNode(line) && !line.querySelector(LINES),
  );
  if (!formatLines(lines, name, value)) formatTexts(selectedTexts(root, range), name, value);
  return rangeOf(root, selection, NO_ARTEFACTS);
}

function formatLines(lines: readonly HTMLElement[], name: Format, value: string | null): boolean {
  switch (name) {
    case 'block':
      lines.forEach((line) => rename(line, value ?? 'p'));
      return true;
    case 'align':
      lines.forEach((line) => (line.style.textAlign = value ?? ''));
      return true;
    case 'indent':
    case 'outdent':
      for (const { style } of lines) {
        const margin = (parseInt(style.marginLeft) || 0) + (name === 'indent' ? 40 : -40);
        style.marginLeft = margin > 0 ? `${margin}px` : '';
      }
      return true;
    case 'quote':
      toggleAround(lines, 'blockquote');
      return true;
    case 'bulletList':
    case 'numberedList':
      toggleList(lines, name === 'bulletList' ? 'ul' : 'ol');
      return true;
    default:
      return false;
  }
}

function toggleAround(lines: readonly HTMLElement[], tag: string): void {
  const around = lines[0]?.closest(tag);
  if (around) return unwrap(around);
  const wrapper = document.createElement(tag);
  lines[0]?.before(wrapper);
  wrapper.append(...lines);
}

function toggleList(lines: readonly HTMLElement[], tag: string): void {
  const list = lines[0]?.closest('ul, ol');
  if (!list)
    return toggleAround(
      lines.map((line) => rename(line, 'li')),
      tag,
    );
  if (list.localName !== tag) return void rename(list, tag);
  [...list.children].forEach((item) => rename(item, 'p'));
  unwrap(list);
}

function formatTexts(texts: readonly Text[], name: Format, value: string | null): void {
  const tag = TAGS[name] ?? (name === 'link' ? 'a' : 'span');
  const selector = name === 'clear' ? `span, ${Object.values(TAGS)}` : tag;
  const removes = TAGS[name] ? !!texts[0]?.parentElement?.closest(tag) : value === null;
  for (const text of texts) {
    if (removes) {
      for (let mark; (mark = text.parentElement?.closest(selector));) liftOut(text, mark);
      continue;
    }
    const mark = document.createElement(tag);
    if (tag === 'a') mark.setAttribute('href', value ?? '');
    if (tag === 'span') Object.assign(mark.style, { [name]: value });
    text.before(mark);
    mark.append(text);
  }
}

/** Takes the mark off this text alone. */
function liftOut(text: Text, mark: Element): void {
  for (const side of ['before', 'after'] as const) {
    const rest = document.createRange();
    rest.selectNodeContents(mark);
    if (side === 'before') rest.setEndBefore(text);
    else rest.setStartAfter(text);
    const copy = mark.cloneNode(false) as Element;
    copy.append(rest.extractContents());
    mark[side](copy);
  }
  unwrap(mark);
}

function selectedTexts(root: HTMLElement, range: Range): Text[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const pieces: [text: Text, from: number, to: number][] = [];
  while (walker.nextNode()) {
    const text = walker.currentNode as Text;
    const from = text === range.startContainer ? range.startOffset : 0;
    const to = text === range.endContainer ? range.endOffset : text.length;
    if (range.intersectsNode(text) && from < to) pieces.push([text, from, to]);
  }
  return pieces.map(([text, from, to]) => {
    text.splitText(to);
    return text.splitText(from);
  });
}

function rename(element: Element, tag: string): HTMLElement {
  const renamed = document.createElement(tag);
  for (const { name, value } of element.attributes) renamed.setAttribute(name, value);
  renamed.append(...element.childNodes);
  element.replaceWith(renamed);
  return renamed;
}

function unwrap(element: Element): void {
  element.replaceWith(...element.childNodes);
}
