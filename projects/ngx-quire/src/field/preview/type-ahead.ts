/** A range in a copy of the content, as the content was. A path is child indexes, then an offset. */
export interface Bookmark {
  readonly copy: HTMLElement;
  readonly start: readonly number[];
  readonly end: readonly number[];
}

export interface QueuedInput {
  /** An `inputType` of `beforeinput`. */
  readonly type: string;
  text: string;
  /** What it replaces. Without this, it goes on from the input before. */
  readonly target?: Bookmark;
}

const KEY_INPUTS: Readonly<Record<string, string | undefined>> = {
  Enter: 'insertParagraph',
  Backspace: 'deleteContentBackward',
  Delete: 'deleteContentForward',
};

/** In a shadow root, Chromium keeps the true selection on that root. */
export const selectionIn = (root: HTMLElement): Selection | null =>
  (root.getRootNode() as Partial<Document>).getSelection?.() ?? getSelection();

function rangeIn(root: HTMLElement): Range | undefined {
  const selection = selectionIn(root);
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  return range && root.contains(range.commonAncestorContainer) ? range : undefined;
}

export function bookmark(
  root: HTMLElement,
  range: AbstractRange | undefined = rangeIn(root),
): Bookmark | undefined {
  const pathTo = (node: Node): number[] => {
    const parent = node.parentNode as Node;
    return node === root
      ? []
      : [...pathTo(parent), [...parent.childNodes].indexOf(node as ChildNode)];
  };
  return (
    range && {
      copy: root.cloneNode(true) as HTMLElement,
      start: [...pathTo(range.startContainer), range.startOffset],
      end: [...pathTo(range.endContainer), range.endOffset],
    }
  );
}

/** The `inputType` that a key would cause in editable text. */
export function inputTypeOf(event: KeyboardEvent): string | undefined {
  const { key, metaKey, ctrlKey, altKey, shiftKey } = event;
  // As `isInputMethodKey`, which is not in the first bundle.
  if (event.isComposing || event.keyCode === 229) return undefined;
  if (key === 'Enter' && shiftKey) return 'insertLineBreak';
  const isCharacter = [...key].length === 1 && !metaKey && (!ctrlKey || altKey);
  return isCharacter ? 'insertText' : KEY_INPUTS[key];
}

/** Input that cannot go into the value yet, kept to be replayed on the whole content. */
export class TypeAhead {
  readonly inputs: QueuedInput[] = [];
  /** Where the last input left the caret. */
  private caret?: readonly [Node, number];

  constructor(private readonly root: HTMLElement) {}

  add(type: string, text = '', range: AbstractRange | undefined = rangeIn(this.root)): void {
    const last = this.inputs.at(-1);
    const isAtCaret =
      range?.collapsed &&
      range.startContainer === this.caret?.[0] &&
      range.startOffset === this.caret[1];
    // Text that is not editable does not show the queued input, so its positions are out of date.
    const goesOn = last && (isAtCaret || !this.root.isContentEditable);
    if (goesOn && type === 'insertText' && last.type === type) last.text += text;
    else this.inputs.push({ type, text, target: goesOn ? undefined : bookmark(this.root, range) });
  }

  noteCaret(): void {
    const range = rangeIn(this.root);
    this.caret = range && [range.endContainer, range.endOffset];
  }
}
