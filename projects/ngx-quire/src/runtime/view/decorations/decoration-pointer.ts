import type { Editor } from '../../../api/editor';
import type { Callbacks } from '../../callbacks';
import type { DecoratedRange } from './editor-decorations';
import type { Placed } from './placements';

/** Tells decorations of clicks and hovering. A highlight is no element, so it goes by their boxes. */
export class DecorationPointer {
  private listening: readonly Placed[] = [];
  private hovered: readonly DecoratedRange[] = [];
  private readonly stops: readonly (() => void)[];

  constructor(
    editor: Editor,
    private readonly callbacks: Callbacks,
    /** What a decoration has drawn besides its text. */
    private readonly elementsOf: (placed: Placed) => readonly (Element | undefined)[],
  ) {
    this.stops = [
      editor.listen('mousemove', (event) => this.hover(this.under(event, 'hover'))),
      editor.listen('mouseleave', () => this.hover([])),
      editor.listen('click', (event) => {
        // A drag that selects ends in a click too.
        const isSelecting = event.detail < 2 && editor.wrapper.getRange()?.collapsed === false;
        const [{ range, decoration } = {} as Partial<DecoratedRange>] = this.under(event, 'click');
        if (range && !isSelecting) callbacks.inApp(() => decoration?.click?.(range, event));
      }),
    ];
  }

  use(all: readonly Placed[]): void {
    this.listening = all.filter(
      ({ decorated: { decoration } }) => decoration.click ?? decoration.hover,
    );
    this.hover(this.hovered.filter((each) => all.some(({ decorated }) => decorated === each)));
  }

  destroy(): void {
    this.stops.forEach((stop) => stop());
  }

  /** The topmost first. */
  private under(
    { clientX: x, clientY: y, target }: MouseEvent,
    callback: 'click' | 'hover',
  ): DecoratedRange[] {
    const isHit = (part: Element | Range | undefined): boolean =>
      Array.from(part?.getClientRects() ?? []).some(
        ({ left, right, top, bottom }) => left <= x && x < right && top <= y && y < bottom,
      );
    return this.listening
      .filter(
        (placed) =>
          placed.decorated.decoration[callback] &&
          ((placed.range.intersectsNode(target as Node) && isHit(placed.range)) ||
            this.elementsOf(placed).some(isHit)),
      )
      .map(({ decorated }) => decorated)
      .reverse()
      .sort((a, b) => (b.decoration.priority ?? 0) - (a.decoration.priority ?? 0));
  }

  private hover(now: readonly DecoratedRange[]): void {
    const { hovered: before, callbacks } = this;
    this.hovered = now;
    for (const each of before)
      if (!now.includes(each)) callbacks.inApp(() => each.decoration.hover?.(undefined));
    for (const each of now)
      if (!before.includes(each)) callbacks.inApp(() => each.decoration.hover?.(each.range));
  }
}
