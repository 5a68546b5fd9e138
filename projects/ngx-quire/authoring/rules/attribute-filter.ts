import type { ɵTagNode as TagNode } from 'ngx-quire/document';
import {
  ɵattributesIn as attributesIn,
  ɵcompareAttributes as compareAttributes,
  escapeHtml,
  isSafeLink,
} from 'ngx-quire/document';
import type { ElementRule } from './parse-rules';
import { attributeRule, hasWildcard } from './schema';
import type { ContentRules } from './schema';

export type Attributes = Map<string, string>;

const UID = '{$uid}';
const MADE_UID = /\bmce_(\d{1,9})\b/g;

// The value is not sanitised after the rules, so what they write must be safe as it is.
const WRITABLE =
  /^(?:aria-[a-z]+|data-(?!mce-|fr-)[\w-]+|abbr|align|alt|bgcolor|border|cellpadding|cellspacing|cite|class|clear|color|colspan|controls|crossorigin|datetime|decoding|dir|download|face|headers|height|href|hreflang|hspace|id|lang|loading|loop|muted|name|playsinline|poster|preload|rel|reversed|role|rowspan|scope|size|span|spellcheck|src|start|style|summary|tabindex|target|title|translate|type|valign|value|vspace|width)$/;
const ADDRESS = /^(?:cite|href|poster|src|srcset|xlink:href)$/;

function isSafe(element: string, name: string, value: string): boolean {
  if (!ADDRESS.test(name)) return true;
  return (
    isSafeLink(value) || (element === 'img' && name === 'src' && value.startsWith('data:image/'))
  );
}

export function startTag(name: string, attributes: Attributes): string {
  const written = [...attributes]
    .sort(([a], [b]) => compareAttributes(a, b))
    .map(([key, value]) => ` ${key}="${escapeHtml(value)}"`);
  return `<${name}${written.join('')}>`;
}

/** Applies an element's rule to its attributes. One serves one document, as it numbers `{$uid}`. */
export class AttributeFilter {
  private nextUid = 0;

  constructor(private readonly convertUrl: ContentRules['convertUrl']) {}

  /** Keeps new ids clear of those in this HTML. */
  noteUids(html: string): void {
    for (const [, number] of html.matchAll(MADE_UID))
      this.nextUid = Math.max(this.nextUid, +number + 1);
  }

  /** Returns `undefined` if the element lacks what its rule requires. */
  apply(
    node: TagNode,
    element: string,
    rule: ElementRule,
    isOutput: boolean,
  ): Attributes | undefined {
    const attributes = new Map(attributesIn(node.tag).map(({ name, value }) => [name, value]));
    const write = (name: string, value: string): void => {
      const isPinned = element === 'iframe' && name === 'src';
      if (WRITABLE.test(name) && !isPinned && isSafe(element, name, value)) {
        attributes.set(
          name,
          value.replaceAll(UID, () => `mce_${this.nextUid++}`),
        );
      }
    };

    for (const [name, value] of attributes) {
      const own = attributeRule(rule, name.toLowerCase());
      const isAllowed = own
        ? !own.isDenied && (own.allowed?.includes(value) ?? true)
        : /^(?:data|aria)-/.test(name);
      const isSandbox = element === 'iframe' && name === 'sandbox';
      const isUnsafeNow = element !== node.name && !isSafe(element, name, value);
      if ((!isAllowed && !isSandbox) || isUnsafeNow) attributes.delete(name);
    }
    const own = rule.attributes.filter(
      (each) => !hasWildcard(each.name) && attributeRule(rule, each.name) === each,
    );
    for (const { name, fallback, forced } of own) {
      // An id that was made on the way in must not change at every key.
      const isMade = isOutput && forced?.includes(UID) && /mce_\d/.test(attributes.get(name) ?? '');
      if (forced !== undefined && !isMade) write(name, forced);
      if (fallback !== undefined && !attributes.has(name)) write(name, fallback);
    }
    for (const attribute of ['href', 'src'] as const) {
      const url = attributes.get(attribute);
      const converted = url && this.convertUrl?.(url, { element, attribute, isOutput });
      if (converted && converted !== url) write(attribute, converted);
    }

    const required = own.filter(({ isRequired }) => isRequired);
    if (required.length > 0 && !required.some(({ name }) => attributes.has(name))) return undefined;
    return rule.needsAttribute && attributes.size === 0 ? undefined : attributes;
  }
}
