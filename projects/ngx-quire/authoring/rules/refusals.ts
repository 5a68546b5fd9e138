import type { Editor, Format } from 'ngx-quire';
import { attributeRule } from './schema';
import type { Schema } from './schema';

const STYLED_SPAN = ['span', 'style'] as const;

/** The element, and the attribute of it, that a built-in format writes. */
const MARKUP: Partial<Record<Format, readonly [element: string, attribute?: string]>> = {
  bold: ['strong'],
  italic: ['em'],
  underline: ['u'],
  strike: ['s'],
  code: ['code'],
  subscript: ['sub'],
  superscript: ['sup'],
  bulletList: ['ul'],
  numberedList: ['ol'],
  quote: ['blockquote'],
  link: ['a', 'href'],
  color: STYLED_SPAN,
  backgroundColor: STYLED_SPAN,
  fontFamily: STYLED_SPAN,
  fontSize: STYLED_SPAN,
};

/** Turns down formats that would show in the editor but be missing from the value. */
export function refuseDroppedFormats(
  editor: Editor,
  schema: Schema,
  overridden: readonly string[],
): void {
  const allows = (element: string, attribute?: string): boolean => {
    const rule = schema.ruleFor(element);
    return !!rule && (!attribute || attributeRule(rule, attribute)?.isDenied === false);
  };
  const refuseUnless = (name: string, isAllowed: (value: string | null) => boolean): void => {
    if (overridden.includes(name)) return;
    editor.addFormat({
      name,
      apply: (value) =>
        isAllowed(value) ? false : editor.notify('This field does not allow that formatting.'),
    });
  };
  const canStyleLine = (): boolean =>
    allows(
      editor.closest('p, h1, h2, h3, h4, h5, h6, pre, div, li, td, th')?.localName ?? 'p',
      'style',
    );

  for (const [name, [element, attribute]] of Object.entries(MARKUP)) {
    refuseUnless(name, (value) => (!!attribute && value === null) || allows(element, attribute));
  }
  refuseUnless(
    'block',
    (value) => !value || value === 'p' || overridden.includes(value) || allows(value),
  );
  refuseUnless('align', (value) => value === null || canStyleLine());
  refuseUnless('indent', () => editor.closest('li') !== null || canStyleLine());
}
