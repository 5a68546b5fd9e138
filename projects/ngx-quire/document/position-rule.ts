import { ɵOBJECT as OBJECT } from 'ngx-quire/document/text';
import { CARET_FILLERS } from './artefacts';
import { BLOCKS, OBJECTS, TEXT_BLOCKS } from './tags';

// The position rule. The document is one flat sequence. Each UTF-16 unit of text and each object or widget takes one
// position, and so does the end of each line, whether a `br` or the edge of a block ends it.

export { OBJECT };

/** The character for an element that takes one position whatever it holds, or `''` for any other. */
export const characterOf = (name: string, isWidget = false): string =>
  name === 'br' ? '\n' : isWidget || OBJECTS.has(name) ? OBJECT : '';

/** The characters of a text node that take positions. */
export const withoutFillers = (text: string): string => text.replace(CARET_FILLERS, '');

/** Whether a text node only lays out the source, and so takes none. The names are of its two siblings. */
export const isIndentation = (text: string, before = '', after = ''): boolean =>
  (BLOCKS.has(before) || BLOCKS.has(after)) && !/[^ \t\n\r]/.test(text);

export interface Step<Node> {
  /** `block` is a whole one that was measured before. `close`, of a block, takes no position. */
  readonly kind: 'text' | 'object' | 'break' | 'line-end' | 'block' | 'close';
  /** For a line's end: the last node in the line, or the block if that is empty. */
  readonly node: Node;
  readonly length: number;
}

/** Applies the rule to nodes of any kind, given in order. Each method returns true once `visit` has, to stop. */
export class PositionWalker<Node> {
  private lastInLine?: Node;
  private steps = 0;

  constructor(
    private readonly visit: (step: Step<Node>) => boolean,
    /** Whether an inline element that shows no text is in the value, as an anchor or an icon is. */
    private readonly isStored: (node: Node) => boolean,
  ) {}

  text(node: Node, length: number): boolean {
    this.lastInLine = node;
    return this.step('text', node, length);
  }

  /** `character` is what `characterOf` gives for it. */
  element(node: Node, name: string, character: string, walkContent: () => boolean): boolean {
    const isBlock = BLOCKS.has(name);
    if (isBlock && this.endLine()) return true;
    if (character) {
      this.lastInLine = isBlock || character !== OBJECT ? undefined : node;
      return this.step(character === OBJECT ? 'object' : 'break', node, 1);
    }
    const before = this.steps;
    if (walkContent()) return true;
    if (this.steps === before) {
      if (TEXT_BLOCKS.has(name)) this.lastInLine = node;
      else if (!isBlock && !this.lastInLine && this.isStored(node)) this.lastInLine = node;
    }
    return isBlock && (this.endLine() || this.step('close', node, 0));
  }

  /** Passes over a block whose extent is known. Call `endLine` first. */
  skip(node: Node, extent: number): boolean {
    return this.step('block', node, extent);
  }

  endLine(): boolean {
    const node = this.lastInLine;
    this.lastInLine = undefined;
    return node !== undefined && this.step('line-end', node, 1);
  }

  private step(kind: Step<Node>['kind'], node: Node, length: number): boolean {
    this.steps++;
    return this.visit({ kind, node, length });
  }
}
