import type { Editor } from 'ngx-quire';
import {
  ɵancestorsOf as ancestorsOf,
  ɵparagraphOf as paragraphOf,
  ɵselectedNodes as selectedNodes,
} from 'ngx-quire/editing';
import { editTarget, keepingSelection } from '../dom/target';
import type { IndentOptions } from './definitions';

const LENGTH = /^(\d*\.?\d+)([a-z]+|%)$/;

/** Throws for a size that is no length. */
export function stepOf({ size = 40 }: IndentOptions): { amount: number; unit: string } {
  const [, amount, unit] = LENGTH.exec(typeof size === 'number' ? `${size}px` : size) ?? [];
  if (Number(amount) > 0) return { amount: Number(amount), unit };
  throw new Error(
    `"${size}" cannot be the size of an indent. Give pixels, or a length such as "2em".`,
  );
}

export function addIndent(editor: Editor, options: IndentOptions): void {
  const { amount, unit } = stepOf(options);
  const shift = (paragraph: HTMLElement, steps: number): void => {
    const side = getComputedStyle(paragraph).direction === 'rtl' ? 'right' : 'left';
    const property = `${options.property ?? 'margin'}-${side}`;
    const [, present = 0, presentUnit] =
      LENGTH.exec(paragraph.style.getPropertyValue(property)) ?? [];
    // An indent in another unit counts as one step.
    const from = !presentUnit || presentUnit === unit ? Number(present) : amount;
    const next = Number((from + steps * amount).toFixed(3));
    paragraph.style.setProperty(property, next > 0 ? next + unit : '');
  };

  for (const [name, steps, keys] of [
    ['indent', 1, 'Mod+]'],
    ['outdent', -1, 'Mod+['],
  ] as const) {
    editor.addFormat({
      name,
      apply: () => {
        const nodes = selectedNodes(editTarget(editor));
        const itemOf = (node: Node): HTMLElement | undefined =>
          ancestorsOf(node, editor.root).find(({ localName }) => localName === 'li');
        // The engine nests items, each under the one before it.
        if (nodes.length > 0 && nodes.every(itemOf))
          return steps > 0 && !itemOf(nodes[0])?.previousElementSibling;
        keepingSelection(editor, () => {
          const paragraphs = nodes
            .filter((node) => !itemOf(node))
            .map((node) => paragraphOf(node, editor.root));
          new Set(paragraphs).forEach((paragraph) => shift(paragraph, steps));
        });
        return true;
      },
    });
    editor.addShortcut({ keys, run: () => editor.format(name) });
  }
}
