import {
  ɵOBJECTS as OBJECTS,
  ɵisElement as isElement,
  ɵisText as isText,
} from 'ngx-quire/document';
import { isAtom, keepOpen, rename, splitOff, unwrap, visibleText } from '../elements';
import { isDropped } from '../units';
import type { Scope } from '../units';
import { isBlank } from './structure';

const NBSP = '\u00a0';

/** Without a range, as each new one would slow every later change of the DOM. */
function leavesOf(parent: Node, scope: Scope): ChildNode[] {
  return [...parent.childNodes].flatMap((node) => {
    if (!isElement(node)) return isText(node) && visibleText(node) ? [node] : [];
    if (isDropped(node, scope)) return [];
    const isLeaf = node.localName === 'br' || OBJECTS.has(node.localName) || isAtom(node);
    return isLeaf ? [node] : leavesOf(node, scope);
  });
}

/** Rewrites a block's text in place, with one character for each. Breaks are newlines to `respell`. */
function respellText(block: Element, scope: Scope, respell: (text: string) => string): void {
  const leaves = leavesOf(block, scope);
  const parts = leaves.map((leaf) =>
    isText(leaf) ? leaf.data : leaf.nodeName === 'BR' ? '\n' : '\ufffc',
  );
  const text = respell(parts.join(''));
  let start = 0;
  leaves.forEach((leaf, index) => {
    const part = text.slice(start, (start += parts[index].length));
    if (isText(leaf) && part !== leaf.data) leaf.data = part;
  });
}

/** Spells a code block's newlines as breaks, each of which ends one line. Live ranges follow. */
export function breakLines(code: Element, scope: Scope): void {
  for (const text of leavesOf(code, scope).filter(isText)) {
    for (let at; (at = text.data.lastIndexOf('\n')) >= 0;) {
      text.splitText(at).deleteData(0, 1);
      text.after(code.ownerDocument.createElement('br'));
    }
  }
}

/** Makes blocks that follow each other the lines of one code block. */
export function joinAsCode(blocks: readonly HTMLElement[], scope: Scope): void {
  for (const block of blocks) {
    keepOpen(block);
    if (block.localName !== 'pre') {
      for (const text of leavesOf(block, scope).filter(isText))
        if (/[\t\n]/.test(text.data)) text.data = text.data.replace(/[\t\n]/g, ' ');
      // Code needs no no-break spaces to show its spacing.
      respellText(block, scope, (text) =>
        text.replace(/[ \u00a0]{2,}|^\u00a0|\u00a0$/gm, (run) => ' '.repeat(run.length)),
      );
    }
    const isEnded = leavesOf(block, scope).at(-1)?.nodeName === 'BR';
    if (block !== blocks.at(-1) && !isEnded) block.append(block.ownerDocument.createElement('br'));
  }
  const code = rename(blocks[0], 'pre');
  for (const block of blocks.slice(1)) {
    // Links to the block go on working.
    if (block.id) code.appendChild(code.ownerDocument.createElement('a')).id = block.id;
    code.append(...block.childNodes);
    block.remove();
  }
}

/** Makes each line of a code block a block of its own, after `breakLines`. */
export function splitCode(code: HTMLElement, name: string, scope: Scope): void {
  const [only, other] = [...code.childNodes].filter((child) => !isBlank(child));
  if (only?.nodeName === 'CODE' && !other) unwrap(only as Element);
  code.classList.remove(...[...code.classList].filter((each) => each.startsWith('language-')));
  if (!code.className) code.removeAttribute('class');
  // Outside code, only no-break spaces keep their width.
  respellText(code, scope, (text) =>
    text.replaceAll('\t', ' ').replace(/^ | (?=[ \u00a0])| $/gm, NBSP),
  );
  const breaks = leavesOf(code, scope)
    .slice(0, -1)
    .filter((leaf) => leaf.nodeName === 'BR');
  const first = rename(code, name);
  const blocks = [first, ...breaks.reverse().map((each) => splitOff(each, first, 'after'))];
  for (const block of blocks) keepOpen(block);
}
