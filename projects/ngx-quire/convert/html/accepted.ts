import { ɵisTrackingAttribute as isTrackingAttribute } from 'ngx-quire/document';
import { acceptAll } from 'ngx-quire/document/changes';
import { innerHtml, isElement, parseHtml } from './tree';
import type { HtmlParent } from './tree';

export const hasChanges = (parent: HtmlParent): boolean =>
  parent.childNodes.some(
    (node) =>
      isElement(node) &&
      (node.attrs.some(({ name }) => name.startsWith('data-') && isTrackingAttribute(name)) ||
        hasChanges(node)),
  );

/** A new tree with every tracked change accepted. `acceptAll` needs HTML that a serialiser wrote. */
export const accepted = (root: HtmlParent): HtmlParent => parseHtml(acceptAll(innerHtml(root)));
