import type { Editor } from 'ngx-quire';
import { ɵPARAGRAPHS as PARAGRAPHS, ɵisCaret as isCaret } from 'ngx-quire/editing';
import { editTarget, keepingSelection } from '../dom/target';
import { wordAtCaret } from '../dom/line-text';
import { variantsOf } from './definitions';
import type { FormatDefinition, FormatVariant } from './definitions';
import { BlockVariant, InlineVariant, SelectorVariant, variantFor } from './variants';
import type { Variant } from './variants';
import type { WaitingFormats } from './waiting-formats';

/** What a built-in format writes. An override still finds and removes it, in older content. */
function stockMarkup(name: string): FormatVariant[] {
  const tags = new Map([
    ['bold', 'strong'],
    ['italic', 'em'],
    ['underline', 'u'],
    ['strike', 's'],
    ['code', 'code'],
    ['subscript', 'sub'],
    ['superscript', 'sup'],
  ]);
  const inline = tags.get(name);
  if (inline) return [{ inline }];
  if (name === 'quote') return [{ block: 'blockquote', wrapper: true }];
  if (name === 'align')
    return [{ selector: `${PARAGRAPHS}, li, td, th`, styles: { textAlign: '%value' } }];
  const isStyle = /^(?:color|backgroundColor|fontFamily|fontSize)$/.test(name);
  return isStyle ? [{ inline: 'span', styles: { [name]: '%value' } }] : [];
}

/** A format from the app's definition, in one editor. */
export class NamedFormat {
  private readonly own: readonly Variant[];
  private readonly all: readonly Variant[];

  constructor(
    private readonly editor: Editor,
    name: string,
    definition: FormatDefinition,
    private readonly waiting: WaitingFormats,
    /** Those of the same editor. A paragraph has one block format at a time. */
    private readonly siblings: readonly NamedFormat[],
  ) {
    this.own = variantsOf(definition).map((each) => variantFor(editor, each));
    this.all = [...this.own, ...stockMarkup(name).map((each) => variantFor(editor, each))];
  }

  isActive(value?: string): boolean {
    const wish = this.waiting.wishFor(this);
    if (wish !== undefined) return wish !== null && (value === undefined || wish === value);
    return this.all.some((variant) => variant.isActive(value));
  }

  canApply(): boolean {
    return this.own.some((variant) => variant.canApply());
  }

  /** Sets the value, if the format takes one, and otherwise toggles. */
  apply(given: string | null): void {
    const takesValue = this.own.some(({ markup }) => markup.takesValue);
    this.set(takesValue ? given : this.isActive() ? null : '');
  }

  set(value: string | null): void {
    const { editor } = this;
    const selectors = this.own.filter((each) => each instanceof SelectorVariant && each.canApply());
    const other = this.own.find((each) => !(each instanceof SelectorVariant) && each.canApply());
    const chosen = selectors.length > 0 || !other ? selectors : [other];
    const apply = (): void => {
      this.all.forEach((variant) => keepingSelection(editor, () => variant.remove()));
      if (value === null) return;
      if (chosen[0] instanceof BlockVariant) this.siblings.forEach((each) => each.leaveBlocks());
      chosen.forEach((variant) => keepingSelection(editor, () => variant.add(value)));
    };
    if (!(chosen[0] instanceof InlineVariant) || !isCaret(editTarget(editor))) return apply();

    const word = wordAtCaret(editor);
    if (!word) return this.waiting.wish(this, { value, apply });
    keepingSelection(editor, () => {
      editor.setSelection(word);
      apply();
    });
  }

  /** Whether this is a format for paragraphs that shows by more than its tag, and is on. */
  isOnBlock(): boolean {
    return this.own.some(
      (each) => each instanceof BlockVariant && !each.markup.isEmpty && each.isActive(),
    );
  }

  /** Takes this format off the selected paragraphs, if it is one for paragraphs. */
  leaveBlocks(): void {
    for (const variant of this.own) {
      if (variant instanceof BlockVariant) keepingSelection(this.editor, () => variant.remove());
    }
  }
}
