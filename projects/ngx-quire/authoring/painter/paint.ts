import type { Editor } from 'ngx-quire';
import { ɵisText as isText, ɵsetAttribute as setAttribute } from 'ngx-quire/document';
import {
  ɵPARAGRAPHS as PARAGRAPHS,
  ɵblockOf as blockOf,
  ɵchangeInlines as changeInlines,
  ɵcoversBlock as coversBlock,
  ɵcutLeaves as cutLeaves,
  ɵformatBlocks as formatBlocks,
  ɵinlinesAround as inlinesAround,
  ɵisCaret as isCaret,
  ɵmarksOfItem as marksOfItem,
  ɵownAttributes as ownAttributes,
  ɵparagraphOf as paragraphOf,
  ɵselectedBlocks as selectedBlocks,
  ɵselectedNodes as selectedNodes,
  ɵselectedRanges as selectedRanges,
  ɵunwrap as unwrap,
  ɵwrapLeaves as wrapLeaves,
} from 'ngx-quire/editing';
import type { ɵBlockFormat as BlockFormat } from 'ngx-quire/editing';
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
  readonly paragraph?: ParagraphPaint;
}

interface ParagraphPaint {
  readonly name: string;
  readonly attributes: readonly (readonly [string, string])[];
  readonly list?: (typeof LISTS)[number];
  /** Of an item's or a cell's own styles, only the alignment is about its text. */
  readonly align?: string;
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
        setAttribute(copy, name, value),
      );
      return copy;
    });
  if (block?.localName === 'li') inlines.unshift(...marksOfItem(block));
  if (!block || !concernsParagraphs(editor)) return { inlines };

  const list = LISTS.find((each) => editor.hasFormat(each));
  if (!block.matches(PARAGRAPHS))
    return {
      inlines,
      paragraph: { name: 'p', attributes: [], list, align: block.style.textAlign },
    };
  const attributes = ownAttributes(block, editor.wrapper.artefacts).filter(([name]) =>
    PARAGRAPH_ATTRIBUTES.includes(name),
  );
  return { inlines, paragraph: { name: block.localName, attributes, list } };
}

/** A caret, or one word without the end of its line. That it may be all of the line is chance. */
function isOneWord(editor: Editor): boolean {
  const { range, cells, root } = editTarget(editor);
  const isInLine = blockOf(range.startContainer, root) === blockOf(range.endContainer, root);
  return cells.length === 0 && isInLine && !/\s/.test(String(range).trim());
}

const isPlain = ({ name, attributes, list, align }: ParagraphPaint): boolean =>
  name === 'p' && attributes.length === 0 && !list && !align;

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
    // A selected word takes no paragraph style from a source that has none.
    const isWordOnly =
      !!paragraph && isPlain(paragraph) && !isCaret(editTarget(editor)) && isOneWord(editor);
    const isWhole = concernsParagraphs(editor) && !isWordOnly;
    onText((leaves) =>
      changeInlines(leaves, editor, (element) => isFormatting(element, editor), unwrap),
    );
    if (paragraph && isWhole) paintParagraphs(editor, paragraph);
    onText((leaves) =>
      [...inlines].reverse().forEach((model) => wrapLeaves(leaves, model, editor)),
    );
  });
}

function paintParagraphs(editor: Editor, { name, attributes, list, align }: ParagraphPaint): void {
  const format = (...given: [BlockFormat, string?]): void =>
    keepingSelection(editor, () => formatBlocks(editTarget(editor), ...given));
  const present = LISTS.find((each) => editor.hasFormat(each));
  // Painting a word is not meant to break up its list.
  const toggled = list ?? (isOneWord(editor) ? undefined : present);

  for (const block of selectedBlocks(editTarget(editor))) {
    if (block.matches(PARAGRAPHS))
      PARAGRAPH_ATTRIBUTES.forEach((each) => block.removeAttribute(each));
    else block.style.removeProperty('text-align');
  }
  format('block', name);
  if (toggled && present !== list) format(toggled);
  if (align) format('align', align);
  if (attributes.length === 0) return;
  keepingSelection(editor, () => {
    for (const node of selectedNodes(editTarget(editor))) {
      const paragraph = paragraphOf(node, editor.root);
      attributes.forEach(([key, value]) => setAttribute(paragraph, key, value));
    }
  });
}
