import type { Artefacts } from 'ngx-quire/document';
import type { EditorWrapper } from '../api/editor-wrapper';
import type { RootAttributes } from '../editor-ref';
import { setAttributes } from './root-element';

const PENDING = 'data-quire-pending';
const START_TAG = /<[a-z](?:"[^"]*"|[^">])*>/g;

/** For the value, which has a pending element's text at most. */
export function withoutPending(artefacts: Artefacts): Artefacts {
  return {
    ...artefacts,
    role: (element) => (element.hasAttribute(PENDING) ? 'unwrap' : artefacts.role(element)),
  };
}

export function settlePending(
  wrapper: EditorWrapper,
  key: string,
  attributes: RootAttributes,
): void {
  const settle = (element: Element | null): void => {
    if (element?.getAttribute(PENDING) === key)
      setAttributes(element, { ...attributes, [PENDING]: null });
  };
  wrapper.root.querySelectorAll(`[${PENDING}]`).forEach(settle);

  // Tag by tag, so that the rest of each snapshot stays exactly as the engine wrote it.
  const holder = wrapper.root.ownerDocument.createElement('template');
  const rewriteTag = (tag: string): string => {
    if (!tag.includes(PENDING)) return tag;
    holder.innerHTML = tag;
    settle(holder.content.firstElementChild);
    return holder.innerHTML.match(START_TAG)?.[0] ?? tag;
  };
  wrapper.rewriteHistory((html) =>
    html.includes(key) ? html.replace(START_TAG, rewriteTag) : html,
  );
}
