import { capture } from '../dom-events';

export const treeOf = (field: HTMLElement): ParentNode => field.getRootNode() as ParentNode;

export const isLabelOf = (field: HTMLElement, label: HTMLLabelElement): boolean =>
  label.htmlFor
    ? label.htmlFor === field.id && treeOf(label) === treeOf(field)
    : label.contains(field);

/** A `label` focuses native controls only, so that is done for it here. */
export function focusOnLabelClick(field: HTMLElement, focus: () => void): () => void {
  return capture(field.ownerDocument, 'click', (event) => {
    const path = event.composedPath();
    const label = path.find((node) => node instanceof HTMLLabelElement);
    if (!label || !isLabelOf(field, label)) return;
    // A label around the field would otherwise click the toolbar's first button.
    if (!(path[0] as Element).closest('a, button, input')) event.preventDefault();
    if (!path.includes(field)) focus();
  });
}
