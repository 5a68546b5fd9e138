import { ɵisTrackingAttribute as isTrackingAttribute } from 'ngx-quire/document';
import { acceptAll } from 'ngx-quire/document/changes';
import { innerHtml, isElement, isText, parseHtml, setChildren } from './tree';
import type { HtmlParent } from './tree';

export const hasChanges = (parent: HtmlParent): boolean =>
  parent.childNodes.some(
    (node) =>
      isElement(node) &&
      (node.attrs.some(({ name }) => name.startsWith('data-') && isTrackingAttribute(name)) ||
        hasChanges(node)),
  );

/** `acceptAll` reads only what a field writes: no comments, and a newline for the parser to discard after `<pre>`. */
function prepare(parent: HtmlParent): void {
  setChildren(
    parent,
    parent.childNodes.filter((node) => isElement(node) || isText(node)),
  );
  const [first] = parent.childNodes;
  if (parent.nodeName === 'pre' && first && isText(first) && first.value.startsWith('\n'))
    first.value = `\n${first.value}`;
  parent.childNodes.filter(isElement).forEach(prepare);
}

/** A new tree with every tracked change accepted, from one without scripts and style sheets. */
export function accepted(root: HtmlParent): HtmlParent {
  prepare(root);
  return parseHtml(acceptAll(innerHtml(root)));
}
