import { childrenOf } from '../../html/grid';
import { attributeOf, classesOf, createElement } from '../../html/tree';
import type { HtmlElement } from '../../html/tree';
import { markersOf } from '../../html/markers';
import { declarationsIn } from '../css/sheet';

const itemsIn = (list: HtmlElement): HtmlElement[] => childrenOf(list, /^li$/);

/** The markers that Quire's CSS draws: a task's box, an outline's `2.1.`, and Word's `(a)`. */
export class DrawnMarkers {
  private readonly markers = new Map<HtmlElement, string>();
  private readonly numbers = new Map<HtmlElement, string>();

  /** Call it before `of` for the list's items. */
  note(list: HtmlElement): void {
    const items = itemsIn(list);
    const format = declarationsIn(attributeOf(list, 'style') ?? '').findLast(
      ({ name }) => name === '--quire-marker',
    )?.value;
    const counters = format ? markersOf(list, items) : [];
    const isOutline = classesOf(list).includes('quire-outline');
    items.forEach((item, at) => {
      const checked = attributeOf(item, 'data-checked');
      if (checked !== undefined) {
        this.markers.set(item, checked === 'true' ? '☑' : '☐');
      } else if (format) {
        this.markers.set(item, counters[at].text);
      } else if (isOutline) {
        this.markers.set(item, this.numberOf(item));
      }
    });
  }

  of(item: HtmlElement): string | undefined {
    return this.markers.get(item);
  }

  /** With the numbers of the items around it. */
  private numberOf(item: HtmlElement): string {
    const list = item.parentNode as HtmlElement;
    if (!this.numbers.has(item)) {
      const outer = list.parentNode as HtmlElement;
      const lead = outer.tagName === 'li' ? this.numberOf(outer) : '';
      const items = itemsIn(list);
      const decimal = createElement('ol', { start: attributeOf(list, 'start') ?? '1' });
      markersOf(decimal, items).forEach((own, at) => this.numbers.set(items[at], lead + own.text));
    }
    return this.numbers.get(item) ?? '';
  }
}
