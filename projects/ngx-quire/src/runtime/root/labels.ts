import type { RootAttributes } from '../../editor-ref';
import { capture } from '../dom-events';

// A `label` names and focuses native controls only, so both are done for it here.

let labelIds = 0;

const treeOf = (field: HTMLElement): ParentNode => field.getRootNode() as ParentNode;

const isLabelOf = (field: HTMLElement, label: HTMLLabelElement): boolean =>
  label.htmlFor
    ? label.htmlFor === field.id && treeOf(label) === treeOf(field)
    : label.contains(field);

/** The attributes, with the field's labels added and with references that the root can follow. */
export function withLabels(
  attributes: RootAttributes,
  field: HTMLElement,
  root: HTMLElement,
): RootAttributes {
  const named = { 'aria-label': null, 'aria-labelledby': null, ...attributes };
  const labels =
    (named['aria-label'] ?? named['aria-labelledby'])
      ? []
      : [...treeOf(field).querySelectorAll('label')].filter((label) => isLabelOf(field, label));
  const around = labels.find((label) => label.contains(field));
  const ids = labels.map((label) => (label.id ||= `quire-label-${labelIds++}`)).join(' ');
  const own: RootAttributes = around
    ? // As a reference, a label around the field would read out the toolbar and the text too.
      { ...named, 'aria-label': textBeside(around, field) }
    : { ...named, 'aria-labelledby': named['aria-labelledby'] ?? (ids || null) };
  if (root.ownerDocument === field.ownerDocument) return own;

  // An id means nothing inside an iframe, so the text itself goes in.
  const textOf = (references: string | null | undefined): string | null =>
    references
      ?.split(' ')
      .map((id) =>
        treeOf(field)
          .querySelector(`[id="${CSS.escape(id)}"]`)
          ?.textContent.trim(),
      )
      .join(' ') || null;
  return {
    ...own,
    'aria-label': textOf(own['aria-labelledby']) ?? own['aria-label'],
    'aria-description': textOf(own['aria-describedby']),
    'aria-labelledby': null,
    'aria-describedby': null,
  };
}

function textBeside(label: HTMLElement, field: HTMLElement): string {
  const others = [...label.childNodes].filter(
    (node) => !node.contains(field) && node.nodeType !== 8,
  );
  return others
    .map(({ textContent }) => textContent)
    .join('')
    .trim();
}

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
