import { ɵsetHtml as setHtml } from 'ngx-quire/document';
import type { SuggestionItem } from '../../api/suggestions';
import { safeIcon } from '../../runtime/extensions/safe-icon';

/** Draws an item's icon, label and description. */
export function drawItem(option: HTMLElement, item: SuggestionItem): void {
  const add = (parent: Element, tag: string, part: string, text = ''): HTMLElement =>
    Object.assign(parent.appendChild(option.ownerDocument.createElement(tag)), {
      className: `quire-suggestion-${part}`,
      textContent: text,
    });
  const icon = safeIcon(item.icon);
  if (icon) {
    const box = add(option, 'span', 'icon');
    box.setAttribute('aria-hidden', 'true');
    setHtml(box, icon);
  }
  const texts = add(option, 'div', 'texts');
  add(texts, 'bdi', 'label', item.label);
  if (item.description) add(texts, 'div', 'description', item.description);
}
