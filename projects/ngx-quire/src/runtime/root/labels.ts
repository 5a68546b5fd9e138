import type { RootAttributes } from '../../editor-ref';
import { isLabelOf, treeOf } from './label-click';

// A `label` names native controls only, so that is done for it here.

let labelIds = 0;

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
