import { ɵadoptSheet as adoptSheet } from 'ngx-quire/document';
import type { ɵAdoptedSheet as AdoptedSheet } from 'ngx-quire/document';
import { SELECTED } from './artefacts';

const ANY = `.quire-editable [${SELECTED}]`;
const CELL = `${ANY}:is(td,th)`;
const TINT = 'color-mix(in srgb,var(--q-accent) 22%,transparent)';

// A cell's tint is a shadow, which leaves its own background to show through.
const STYLES =
  `${ANY}{outline:2px solid var(--q-accent);outline-offset:1px}` +
  `${CELL}{outline:none;box-shadow:inset 0 0 0 100vmax ${TINT};caret-color:transparent}` +
  `@supports not (color:color-mix(in srgb,red,red)){${CELL}{box-shadow:inset 0 0 0 100vmax #3b74ff38}}` +
  `${ANY}::selection,${ANY} ::selection{background:transparent}` +
  `@media (forced-colors:active){${ANY},${CELL}{outline:3px solid Highlight}${CELL}{outline-offset:-3px}img[${SELECTED}]{forced-color-adjust:none}}`;

/** Shows which elements are selected as a whole. */
export class Highlight {
  private elements: readonly Element[] = [];
  private styles?: AdoptedSheet;

  constructor(private readonly root: HTMLElement) {}

  show(elements: readonly Element[]): void {
    if (elements.length + this.elements.length === 0) return;
    this.elements = elements;
    const wanted = new Set(elements);
    // A command may have copied the attribute to a new element.
    for (const each of this.root.querySelectorAll(`[${SELECTED}]`))
      if (!wanted.delete(each)) each.removeAttribute(SELECTED);
    for (const each of wanted) each.setAttribute(SELECTED, '');
    if (this.styles) return;
    this.styles = adoptSheet(this.root);
    this.styles.sheet.replaceSync(STYLES);
  }

  destroy(): void {
    this.styles?.remove();
  }
}
