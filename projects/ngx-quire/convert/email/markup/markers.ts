import { childrenOf } from '../../html/grid';
import { markersOf } from '../../html/markers';
import { stylesOf } from '../../html/shown';
import { attributeOf, classesOf } from '../../html/tree';
import type { HtmlElement, HtmlParent } from '../../html/tree';

/** The markers that Quire's CSS draws: a task's box, an outline's `2.1.`, and Word's `(a)`. */
export class DrawnMarkers {
  private readonly markers = new Map<HtmlElement, string>();
  /** Of each item, after those of the items around it. */
  private readonly numbers = new Map<HtmlParent | null, readonly number[]>();

  /** Call it for an outer list first, and before `of` for the list's items. */
  note(list: HtmlElement): void {
    const items = childrenOf(list, /^li$/);
    const outer = this.numbers.get(list.parentNode) ?? [];
    const isDrawn =
      classesOf(list).includes('quire-outline') || stylesOf(list).has('--quire-marker');
    markersOf(list, items, outer).forEach(({ text, number }, at) => {
      const item = items[at];
      const checked = attributeOf(item, 'data-checked');
      if (childrenOf(item, /^[ou]l$/).length > 0) this.numbers.set(item, [...outer, number]);
      if (checked !== undefined) this.markers.set(item, checked === 'true' ? '☑' : '☐');
      else if (isDrawn) this.markers.set(item, text);
    });
  }

  of(item: HtmlElement): string | undefined {
    return this.markers.get(item);
  }
}
