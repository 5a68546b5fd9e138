import {
  ɵATOM as ATOM,
  ɵBLOCKS as BLOCKS,
  ɵisElement as isElement,
  ɵpositionText as positionText,
  ɵserialize as serialize,
} from 'ngx-quire/document';
import { ɵcopyCells as copyCells } from 'ngx-quire/editing/tables';
import type { Editor } from '../../api/editor';
import { tellingRefusal } from '../../built-ins/table-commands';
import type { EditorContent } from '../content/editor-content';

export interface Copied {
  readonly html: string;
  readonly text: string;
}

/** What goes on the clipboard, or `undefined` if nothing is selected. */
export function copySelection(editor: Editor, content: EditorContent): Copied | undefined {
  if (editor.getSelectedCells().length > 0)
    return tellingRefusal(editor, copyCells)(content.target());
  const range = editor.wrapper.getRange();
  if (!range || range.collapsed) return undefined;
  const html = htmlOf(range, editor);
  // The browser's text has what a component shows, or nothing, in place of a widget's fallback.
  const text = html.includes(ATOM)
    ? positionText(html.replaceAll(` ${ATOM}=`, ' a=')).replace(/\ufffc|\n$/g, '')
    : textOf(range);
  return { html, text: text.replace(/[\u200b\ufeff]/g, '').replaceAll('\u00a0', ' ') };
}

/** The selected content, inside the elements that give it its look or its structure. */
function htmlOf(range: Range, { root, wrapper }: Editor): string {
  const holder = root.ownerDocument.implementation.createHTMLDocument().body;
  let content: Node = holder.ownerDocument.adoptNode(range.cloneContents());
  let isInline = !(content as DocumentFragment).querySelector([...BLOCKS].join());
  for (let node = range.commonAncestorContainer; node !== root; node = node.parentNode ?? root) {
    if (!isElement(node)) continue;
    const isLine = node.matches('p, li, td, th, div, pre, blockquote, h1, h2, h3, h4, h5, h6');
    if (isLine && !node.matches('pre')) break;
    const copy = holder.ownerDocument.importNode(node, false);
    copy.append(content);
    content = copy;
    isInline &&= !isLine;
  }
  holder.append(content);
  if (!isInline) return serialize(holder, wrapper.artefacts, 'live');
  // Between two letters, spaces at the ends of the selection stay ordinary spaces.
  holder.prepend('x');
  holder.append('x');
  return serialize(holder, wrapper.artefacts, 'live').replace(/^<p>x|x<\/p>$/g, '');
}

function textOf(range: Range): string {
  // Unlike the range, the browser's selection knows where lines end.
  const selection = range.startContainer.ownerDocument?.getSelection()?.toString();
  return selection || range.toString();
}
