import { ɵselectedBlocks as selectedBlocks } from 'ngx-quire/editing';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import type { Placed } from './placements';

/**
 * Styles blocks through animations that stand still. A class or an attribute would be in the DOM, for
 * Enter to copy and for the engines to read.
 */
export class BlockStyles {
  private styled = new Map<Placed, ReadonlyMap<HTMLElement, Animation>>();

  constructor(private readonly target: () => EditTarget) {}

  elementsOf(placed: Placed): HTMLElement[] {
    return [...(this.styled.get(placed)?.keys() ?? [])];
  }

  draw(all: readonly Placed[]): void {
    const before = this.styled;
    this.styled = new Map();
    let target: EditTarget | undefined;
    for (const placed of all) {
      const style = placed.decorated.decoration.blockStyle;
      if (!style) continue;
      const animate = (block: HTMLElement): [HTMLElement, Animation] => {
        const animation = block.animate([style, style], { fill: 'both' });
        animation.persist();
        return [block, animation];
      };
      const blocks = (): HTMLElement[] =>
        selectedBlocks({ ...(target ??= this.target()), cells: [], range: placed.range });
      this.styled.set(placed, before.get(placed) ?? new Map(blocks().map(animate)));
      before.delete(placed);
    }
    for (const animations of before.values()) animations.forEach((each) => each.cancel());
  }

  destroy(): void {
    this.draw([]);
  }
}
