import { CARET_FILLERS } from './artefacts';
import { unescapeHtml } from './markup';
import { parseTree } from './tag-tree';
import type { TreeNode } from './tag-tree';
import { BLOCKS, OBJECTS, TEXT_BLOCKS } from './tags';

const isBlockTag = (node: TreeNode | undefined): boolean =>
  node !== undefined && 'name' in node && BLOCKS.has(node.name);

/**
 * One character for each position of well-formed canonical HTML: `\n` for a line's end, and U+FFFC for an
 * object. Items, rows and cells may come without their parents. It needs no DOM.
 */
export function positionText(html: string): string {
  const parts: string[] = [];
  let isLineOpen = false;
  const endLine = (): void => {
    if (isLineOpen) parts.push('\n');
    isLineOpen = false;
  };
  const visit = (nodes: readonly TreeNode[], parent: string): void =>
    nodes.forEach((node, index) => {
      if ('text' in node) {
        const isBesideBlock = isBlockTag(nodes[index - 1]) || isBlockTag(nodes[index + 1]);
        if (isBesideBlock && !/[^ \t\n\r]/.test(node.text)) return;
        // Parsers discard the first newline after `<pre>`.
        const source = parent === 'pre' && index === 0 ? node.text.replace(/^\n/, '') : node.text;
        const text = unescapeHtml(source).replace(CARET_FILLERS, '');
        if (text) isLineOpen = parts.push(text) > 0;
        return;
      }
      const { name } = node;
      const isBlock = BLOCKS.has(name);
      if (isBlock) endLine();
      if (name === 'br' || OBJECTS.has(name)) {
        parts.push(name === 'br' ? '\n' : '\ufffc');
        isLineOpen = !isBlock && name !== 'br';
        return;
      }
      const before = parts.length;
      visit(node.children, name);
      if (TEXT_BLOCKS.has(name) && parts.length === before) isLineOpen = true;
      if (!isBlock) return;
      endLine();
      parts.push('');
    });
  visit(parseTree(html).nodes, '');
  endLine();
  return parts.join('');
}
