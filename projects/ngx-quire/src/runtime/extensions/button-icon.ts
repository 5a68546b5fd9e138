import { ɵsetHtml as setHtml } from 'ngx-quire/document';
import type { ButtonIcon } from '../../api/controls';
import { safeIcon } from './safe-icon';

const icons = new Map<string, ButtonIcon>();

/** Each icon is parsed once for all editors, when it is first shown. */
export function buttonIcon(declared: string | undefined): ButtonIcon | undefined {
  const markup = safeIcon(declared);
  if (!markup) return undefined;
  let parsed: Element | undefined;
  const create = (): SVGElement => {
    if (!parsed) {
      const holder = document.createElement('div');
      setHtml(holder, markup);
      parsed = holder.children[0];
      parsed.setAttribute('aria-hidden', 'true');
    }
    return parsed.cloneNode(true) as SVGElement;
  };
  if (!icons.has(markup)) icons.set(markup, { markup, create });
  return icons.get(markup);
}
