import type { Editor } from 'ngx-quire';
import { ɵisBlock as isBlock } from 'ngx-quire/document';
import {
  ɵancestorsOf as ancestorsOf,
  ɵblockOf as blockOf,
  ɵchangeInlines as changeInlines,
  ɵcutText as cutText,
  ɵisAllText as isAllText,
  ɵownAttributes as ownAttributes,
  ɵparagraphOf as paragraphOf,
  ɵrename as rename,
  ɵselectedNodes as selectedNodes,
  ɵunwrap as unwrap,
  ɵwrapLeaves as wrapLeaves,
} from 'ngx-quire/editing';
import { editTarget } from '../dom/target';
import type { FormatVariant } from './definitions';
import { Markup } from './markup';

/** One way to write a format, acting on an editor's selection. */
export abstract class Variant {
  constructor(
    protected readonly editor: Editor,
    protected readonly selector: string,
    readonly markup: Markup,
  ) {}

  abstract add(value: string): void;

  /** Whether the start of the selection has the format. */
  isActive(value?: string): boolean {
    const start = this.editor.closest('*');
    return !!start && ancestorsOf(start, this.editor.root).some((each) => this.isOn(each, value));
  }

  canApply(): boolean {
    return !this.editor.singleLine;
  }

  remove(): void {
    const around = selectedNodes(editTarget(this.editor)).flatMap(
      (node) => ancestorsOf(node, this.editor.root).find((each) => this.isOn(each)) ?? [],
    );
    new Set(around).forEach((element) => this.strip(element));
  }

  protected isOn(element: HTMLElement, value?: string): boolean {
    return element.matches(this.selector) && this.markup.isOn(element, value);
  }

  protected strip(element: HTMLElement): void {
    this.markup.removeFrom(element);
  }
}

export class InlineVariant extends Variant {
  override canApply(): boolean {
    return true;
  }

  /** A format that toggles must cover all of the selection, as the built-in ones must. */
  override isActive(value?: string): boolean {
    if (this.markup.takesValue) return super.isActive(value);
    const target = editTarget(this.editor);
    return isAllText(target, (node) =>
      ancestorsOf(node, target.root).some((each) => this.isOn(each)),
    );
  }

  add(value: string): void {
    const { editor, markup } = this;
    const model = editor.root.ownerDocument.createElement(this.selector);
    markup.addTo(model, value);
    const leaves = this.leaves();
    // A style further in would win over the new one.
    const competes = (element: HTMLElement): boolean =>
      markup.styles.some(([name]) => element.style.getPropertyValue(name));
    changeInlines(leaves, editor, competes, (element) => {
      markup.styles.forEach(([name]) => element.style.removeProperty(name));
      if (
        element.localName === 'span' &&
        ownAttributes(element, editor.wrapper.artefacts).length === 0
      )
        unwrap(element);
    });
    wrapLeaves(leaves, model, editor);
  }

  override remove(): void {
    changeInlines(
      this.leaves(),
      this.editor,
      (element) => this.isOn(element),
      (element) => {
        this.strip(element);
        if (ownAttributes(element, this.editor.wrapper.artefacts).length === 0) unwrap(element);
        else if (this.markup.isEmpty) rename(element, 'span');
      },
    );
  }

  private leaves(): ChildNode[] {
    return cutText(editTarget(this.editor));
  }
}

export class BlockVariant extends Variant {
  add(value: string): void {
    const paragraphs = selectedNodes(editTarget(this.editor)).map((node) => {
      const block = blockOf(node, this.editor.root);
      const isLine = block?.matches('div') && ![...block.children].some(isBlock);
      return block && isLine ? block : paragraphOf(node, this.editor.root);
    });
    for (const paragraph of new Set(paragraphs))
      this.markup.addTo(rename(paragraph, this.selector), value);
  }

  protected override isOn(element: HTMLElement, value?: string): boolean {
    return super.isOn(element, value) && ![...element.children].some(isBlock);
  }

  protected override strip(element: HTMLElement): void {
    super.strip(element);
    rename(element, 'p');
  }
}

class WrapperVariant extends Variant {
  add(value: string): void {
    const { root } = this.editor;
    const nodes = selectedNodes(editTarget(this.editor));
    if (nodes.length === 0) return;
    // A list or a table goes in whole. Within one cell, the wrapper stays in that cell.
    const [first, last] = [nodes[0], nodes[nodes.length - 1]];
    const holds = (element: HTMLElement): boolean =>
      element.matches('td, th, blockquote, div, section, aside') &&
      element.contains(last) &&
      (element.matches('td, th') || [...element.children].some(isBlock));
    const parent = ancestorsOf(first, root).find(holds) ?? root;
    const [from, to] = [first, last].map((node) => {
      const top = ancestorsOf(node, parent).at(-1);
      return top && isBlock(top) ? top : paragraphOf(node, root);
    });
    const wrapper = root.ownerDocument.createElement(this.selector);
    this.markup.addTo(wrapper, value);
    from.before(wrapper);
    while (wrapper.lastChild !== to && wrapper.nextSibling) wrapper.append(wrapper.nextSibling);
  }

  protected override strip(element: HTMLElement): void {
    if (element.firstChild && !isBlock(element.firstChild)) paragraphOf(element, this.editor.root);
    unwrap(element);
  }
}

export class SelectorVariant extends Variant {
  override canApply(): boolean {
    return this.targets().length > 0;
  }

  add(value: string): void {
    this.targets().forEach((element) => this.markup.addTo(element, value));
  }

  private targets(): HTMLElement[] {
    const nearest = selectedNodes(editTarget(this.editor)).flatMap(
      (node) =>
        ancestorsOf(node, this.editor.root).find((each) => each.matches(this.selector)) ?? [],
    );
    return [...new Set(nearest)];
  }
}

export function variantFor(editor: Editor, definition: FormatVariant): Variant {
  const markup = new Markup(definition);
  if ('inline' in definition) return new InlineVariant(editor, definition.inline, markup);
  if ('selector' in definition) return new SelectorVariant(editor, definition.selector, markup);
  return new (definition.wrapper ? WrapperVariant : BlockVariant)(editor, definition.block, markup);
}
