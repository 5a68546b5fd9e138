import { ɵisElement as isElement, ɵmarksOf as marksOf } from 'ngx-quire/document';
import type { EditTarget } from '../command';
import { hasContent, ownAttributes, unwrap } from '../elements';
import { TEXT_FORMATS, markFor } from './text-formats';
import type { Stated, TextFormat } from './text-formats';
import { coveredRuns, cutDown, editableInlinesAround, wrapRun } from './wrap';

const { color, backgroundColor, fontFamily, fontSize } = TEXT_FORMATS;

/**
 * Wraps the leaves in a link, code or a script. The value nests marks afresh but not these, so where
 * a mark happens to end must not matter: a style that runs throughout goes outside, and others inside.
 */
export function wrapAcrossMarks(
  leaves: readonly ChildNode[],
  model: HTMLElement,
  { root, artefacts }: EditTarget,
): void {
  const isMark = (node: Node): node is HTMLElement =>
    isElement(node) && !!marksOf(node.localName, ownAttributes(node, artefacts));
  cutDown(coveredRuns(leaves, root).flat(), (node) => {
    const around = editableInlinesAround(node, root);
    const end = around.findIndex((element) => !isMark(element));
    return end < 0 ? around : around.slice(0, end);
  });

  const valuesIn = (node: Node, format: TextFormat, outer: Stated): Stated[] => {
    if (!isMark(node)) return hasContent(node) ? [outer] : [];
    return [...node.childNodes].flatMap((each) =>
      valuesIn(each, format, format.read(node) ?? outer),
    );
  };
  const erase = (node: Node, format: TextFormat): void => {
    if (!isMark(node)) return;
    format.erase(node);
    [...node.childNodes].forEach((child) => erase(child, format));
    if (node.localName === 'span' && !node.getAttribute('style')) unwrap(node);
  };
  for (const run of coveredRuns(leaves, root)) {
    const shared = [color, backgroundColor, fontFamily, fontSize].flatMap((format) => {
      const [value, ...others] = new Set(run.flatMap((node) => valuesIn(node, format, undefined)));
      return value && others.length === 0 ? [{ format, value }] : [];
    });
    const wrapper = model.cloneNode() as HTMLElement;
    run[0].before(wrapper);
    wrapper.append(...run);
    for (const { format, value } of shared) {
      [...wrapper.childNodes].forEach((child) => erase(child, format));
      wrapRun([wrapper], markFor(root.ownerDocument, format, value));
    }
  }
}
