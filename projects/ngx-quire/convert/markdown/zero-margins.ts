import { ɵdeclarationsOf as declarationsOf } from 'ngx-quire/document';
import { isWidget } from '../html/shown';
import { attributeOf, isElement, setAttribute } from '../html/tree';
import type { HtmlNode } from '../html/tree';

const ZERO_MARGIN = /^margin-(?:top|bottom): 0[a-z]*;$/;

/** Every block that came from Quill has such margins, which alone would keep all of it as HTML. */
export function removeZeroMargins(blocks: readonly HtmlNode[]): void {
  for (const block of blocks) {
    if (!isElement(block) || isWidget(block)) continue;
    const declarations = declarationsOf(attributeOf(block, 'style') ?? '');
    if (declarations.length > 0 && declarations.every((each) => ZERO_MARGIN.test(each)))
      setAttribute(block, 'style', undefined);
  }
}
