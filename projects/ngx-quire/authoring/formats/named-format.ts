import type { Editor } from 'ngx-quire';
import {
  ɵPARAGRAPHS as PARAGRAPHS,
  ɵhasTextFormat as hasTextFormat,
  ɵisTextFormat as isTextFormat,
  ɵsetTextFormat as setTextFormat,
} from 'ngx-quire/editing';
import { editTarget, keepingSelection } from '../dom/target';
import { variantsOf } from './definitions';
import type { FormatDefinition } from './definitions';
import { BlockVariant, InlineVariant, SelectorVariant, variantFor } from './variants';
import type { Variant } from './variants';

type Removable = Pick<Variant, 'isActive' | 'remove'>;

/** What a built-in format writes. An override still finds and removes it, in older content. */
function stockMarkup(editor: Editor, name: string): Removable | undefined {
  if (name === 'quote') return variantFor(editor, { block: 'blockquote', wrapper: true });
  if (name === 'align') {
    const selector = `${PARAGRAPHS}, li, td, th`;
    return variantFor(editor, { selector, styles: { textAlign: '%value' } });
  }
  if (!isTextFormat(name)) return undefined;
  return {
    isActive: (value) => hasTextFormat(editTarget(editor), name, value),
    remove: () => void setTextFormat(editTarget(editor), name, null),
  };
}

/** A format from the app's definition, in one editor. */
export class NamedFormat {
  private readonly own: readonly Variant[];
  private readonly all: readonly Removable[];

  constructor(
    private readonly editor: Editor,
    private readonly name: string,
    definition: FormatDefinition,
    /** Those of the same editor. A paragraph has one block format at a time. */
    private readonly siblings: readonly NamedFormat[],
  ) {
    this.own = variantsOf(definition).map((each) => variantFor(editor, each));
    this.all = [this.own, stockMarkup(editor, name) ?? []].flat();
  }

  isActive(value?: string): boolean {
    return this.all.some((variant) => variant.isActive(value));
  }

  canApply(): boolean {
    return this.own.some((variant) => variant.canApply());
  }

  /** Sets the value, if the format takes one, and otherwise toggles. */
  apply(given: string | null): void {
    const takesValue = this.own.some(({ markup }) => markup.takesValue);
    this.set(takesValue ? given : this.editor.hasFormat(this.name) ? null : '');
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
    if (chosen[0] instanceof InlineVariant) editor.formatText(this.name, value, apply);
    else apply();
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
