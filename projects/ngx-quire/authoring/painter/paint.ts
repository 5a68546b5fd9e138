import type { Editor } from 'ngx-quire';
import { ɵisText as isText } from 'ngx-quire/document';
import {
  ɵPARAGRAPHS as PARAGRAPHS,
  ɵblockOf as blockOf,
  ɵchangeInlines as changeInlines,
  ɵcoversBlock as coversBlock,
  ɵcutLeaves as cutLeaves,
  ɵinlinesAround as inlinesAround,
  ɵisCaret as isCaret,
  ɵmarksOfItem as marksOfItem,
  ɵownAttributes as ownAttributes,
  ɵparagraphOf as paragraphOf,
  ɵrename as rename,
  ɵselectedBlocks as selectedBlocks,
  ɵselectedNodes as selectedNodes,
  ɵselectedRanges as selectedRanges,
  ɵunwrap as unwrap,
  ɵwrapLeaves as wrapLeaves,
} from 'ngx-quire/editing';
import { editTarget, keepingSelection } from '../dom/target';
import { wordAtCaret } from '../dom/line-text';

const LISTS = ['bulletList', 'numberedList'] as const;
const FORMATTING =
  'b, big, cite, code, em, font, i, kbd, mark, s, samp, small, span, strike, strong, sub, sup, tt, u, var';
const PARAGRAPH_ATTRIBUTES = ['align', 'class', 'style'];

/** What the markup says, and not what is computed, so that no default of the page is copied. */
export interface Paint {
  /** Empty elements, outermost first. */
  readonly inlines: readonly HTMLElement[];
  readonly paragraph?: {
    readonly name: string;
    readonly attributes: readonly (readonly [string, string])[];
    readonly list?: (typeof LISTS)[number];
  };
}

/** An element with an identity, such as a mention, is content. */
const isFormatting = (element: HTMLElement, editor: Editor): boolean =>
  element.matches(FORMATTING) &&
  !ownAttributes(element, editor.wrapper.artefacts).some(([name]) =>
    /^(?:id|contenteditable|data-.*)$/.test(name),
  ) &&
  !element.hasAttribute('data-quire-nbsp');

/** Part of one paragraph is about its characters alone. */
function concernsParagraphs(editor: Editor): boolean {
  const blocks = selectedBlocks(editTarget(editor));
  return (
    isCaret(editTarget(editor)) ||
    blocks.length > 1 ||
    blocks.every((block) => coversBlock(editTarget(editor), block))
  );
}

export function copyPaint(editor: Editor): Paint {
  const nodes = selectedNodes(editTarget(editor));
  const start = nodes.find(isText) ?? nodes[0];
  if (!start) return { inlines: [] };
  const block = blockOf(start, editor.root);
  const inlines = inlinesAround(start, editor.root)
    .filter((element) => isFormatting(element, editor))
    .reverse()
    .map((element) => {
      const copy = element.ownerDocument.createElement(element.localName);
      ownAttributes(element, editor.wrapper.artefacts).forEach(([name, value]) =>
        copy.setAttribute(name, value),
      );
      return copy;
    });
  if (block?.localName === 'li') inlines.unshift(...marksOfItem(block));
  if (!block || !concernsParagraphs(editor)) return { inlines };

  // Of an item's or a cell's own styles, only the alignment is about its text.
  const { textAlign } = block.style;
  const attributes = block.matches(PARAGRAPHS)
    ? ownAttributes(block, editor.wrapper.artefacts).filter(([name]) =>
        PARAGRAPH_ATTRIBUTES.includes(name),
      )
    : textAlign
      ? [['style', `text-align: ${textAlign};`] as const]
      : [];
  const name = block.matches(PARAGRAPHS) ? block.localName : 'p';
  return {
    inlines,
    paragraph: { name, attributes, list: LISTS.find((each) => editor.hasFormat(each)) },
  };
}

/** Replaces the formatting of the selection, or of the word at the caret. */
export function applyPaint(editor: Editor, { inlines, paragraph }: Paint): void {
  const onText = (change: (leaves: ChildNode[]) => void): void =>
    keepingSelection(editor, () => {
      const word = wordAtCaret(editor, true);
      if (word) editor.setSelection(word);
      change(
        selectedRanges(editTarget(editor)).flatMap((range) => cutLeaves(range, editTarget(editor))),
      );
    });
  editor.transact(() => {
    // Lists are made of bare text, as the engines pass formatting between an item and its text.
    onText((leaves) =>
      changeInlines(leaves, editor, (element) => isFormatting(element, editor), unwrap),
    );
    if (paragraph && concernsParagraphs(editor)) paintParagraphs(editor, paragraph);
    onText((leaves) =>
      [...inlines].reverse().forEach((model) => wrapLeaves(leaves, model, editor)),
    );
  });
}

function paintParagraphs(
  editor: Editor,
  { name, attributes, list }: NonNullable<Paint['paragraph']>,
): void {
  const restyle = (style: (block: HTMLElement, node: Node) => void): void =>
    keepingSelection(editor, () => {
      const nodes = new Map(
        selectedNodes(editTarget(editor)).map((node) => [blockOf(node, editor.root), node]),
      );
      nodes.forEach((node, block) => block && style(block, node));
    });

  // Plain paragraphs first: the engines make different lists of anything else.
  restyle((block) => {
    if (!block.matches(PARAGRAPHS)) return void block.style.removeProperty('text-align');
    PARAGRAPH_ATTRIBUTES.forEach((each) => block.removeAttribute(each));
    rename(block, 'p');
  });
  const present = LISTS.find((each) => editor.hasFormat(each));
  const toggled = list ?? present;
  if (toggled && present !== list && isSimpleToList(editor))
    keepingSelection(editor, () => editor.format(toggled));
  if (name === 'p' && attributes.length === 0) return;
  restyle((_block, node) => {
    const target = rename(paragraphOf(node, editor.root), name);
    attributes.forEach(([key, value]) => target.setAttribute(key, value));
  });
}

/** Paragraphs alone, or items of one flat list. For anything else the engines disagree. */
function isSimpleToList(editor: Editor): boolean {
  const blocks = selectedBlocks(editTarget(editor));
  const parent = blocks[0]?.parentElement;
  const isFlatList =
    parent?.matches('ul, ol') &&
    !parent.parentElement?.matches('li') &&
    !parent.querySelector('ul, ol');
  const isRow = (block: HTMLElement, index: number): boolean =>
    block.parentElement === parent &&
    (index === 0 || block.previousElementSibling === blocks[index - 1]);
  return (parent === editor.root || !!isFlatList) && blocks.every(isRow);
}
