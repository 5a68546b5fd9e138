import { unescapeHtml } from './markup';
import { OBJECT, PositionWalker, characterOf, withoutFillers } from './position-rule';
import type { Step } from './position-rule';
import { contentOf, parseTree, withoutIndentation } from './tag-tree';
import type { TreeNode } from './tag-tree';
import { isWidgetTag } from './widgets';

/**
 * One character for each position of well-formed canonical HTML: `\n` for a line's end, and U+FFFC for an
 * object. Items, rows and cells may come without their parents. It needs no DOM.
 */
export function positionText(html: string): string {
  const parts: string[] = [];
  const write = ({ kind, node, length }: Step<string>): boolean => {
    if (length > 0) parts.push(kind === 'text' ? node : kind === 'object' ? OBJECT : '\n');
    return false;
  };
  // A text or a tag stands for its node.
  const walker = new PositionWalker(write, () => true);
  const walk = (nodes: readonly TreeNode[]): boolean =>
    withoutIndentation(nodes).some((node) => {
      if ('tag' in node)
        return walker.element(
          node.tag,
          node.name,
          characterOf(node.name, isWidgetTag(node.tag)),
          () => walk(contentOf(node)),
        );
      const text = withoutFillers(unescapeHtml(node.text));
      return text !== '' && walker.text(text, text.length);
    });
  walk(parseTree(html).nodes);
  walker.endLine();
  return parts.join('');
}
