import { ɵselectedRange as selectedRange, ɵselectionOf as selectionOf } from 'ngx-quire/document';
import type { Artefacts } from 'ngx-quire/document';
import type { Editor, EditorSelection } from '../../api/editor';
import { resolveBookmark } from './resolve-bookmark';
import type { Bookmark, QueuedInput } from './type-ahead';

/** What a preview leaves to the content that replaces it. */
export interface PreviewState {
  readonly inputs: readonly QueuedInput[];
  /** Whether the browser has applied the inputs to the preview, so that `selection` follows them. */
  readonly showsInputs: boolean;
  readonly hasFocus: boolean;
  readonly selection?: Bookmark;
}

type ReplayTarget = Pick<
  Editor,
  | 'root'
  | 'element'
  | 'singleLine'
  | 'focus'
  | 'insertText'
  | 'insertBreak'
  | 'deleteSelection'
  | 'format'
> & { setSelection(target: EditorSelection): void };

export function resumeInEditor(editor: Editor, state: PreviewState, scrollTop = 0): void {
  if (scrollTop) editor.wrapper.viewport.scrollTop = scrollTop;
  replay(editor.readonly() ? { ...state, inputs: [] } : state, editor.wrapper.artefacts, editor);
}

/** Makes the queued edits, and puts the selection where the person left it. */
export function replay(state: PreviewState, artefacts: Artefacts, target: ReplayTarget): void {
  const { inputs, showsInputs, hasFocus, selection } = state;
  const select = (bookmark: Bookmark): void =>
    target.setSelection(resolveBookmark(bookmark, target.root, artefacts));
  const restoreFocus = !hasFocus && inputs.length > 0 ? saveFocus(target.element) : undefined;
  if (inputs.length > 0 ? !inputs[0].target : hasFocus && !selection) target.focus();
  for (const input of inputs) {
    if (input.target) select(input.target);
    apply(input, target);
  }
  if (selection && (showsInputs || inputs.length === 0)) select(selection);
  restoreFocus?.();
}

/** Returns the function that gives focus and the selection back, as a replay takes both. */
function saveFocus({ ownerDocument }: HTMLElement): () => void {
  let focused = ownerDocument.activeElement as HTMLElement;
  while (focused.shadowRoot?.activeElement)
    focused = focused.shadowRoot.activeElement as HTMLElement;
  const range = focused.isContentEditable ? selectedRange(focused)?.cloneRange() : undefined;
  return () => {
    if (focused === ownerDocument.body) return (ownerDocument.activeElement as HTMLElement).blur();
    focused.focus();
    if (!range) return;
    const { startContainer, startOffset, endContainer, endOffset } = range;
    selectionOf(focused)?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
  };
}

function apply({ type, text }: QueuedInput, target: ReplayTarget): void {
  const selection = selectionOf(target.root);
  const format = /^format(Bold|Italic|Underline)$/.exec(type)?.[1].toLowerCase();
  if (format) {
    target.format(format);
  } else if (type === 'insertParagraph' || type === 'insertLineBreak') {
    // In a single line, Enter submits the form.
    if (target.singleLine)
      target.root.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
    else target.insertBreak(type === 'insertLineBreak' ? 'line' : 'block');
  } else if (type.startsWith('insert') && text) {
    target.insertText(text);
  } else if (/^(?:delete|insertComposition)/.test(type)) {
    const direction = /(?:Back|For)ward$/.exec(type)?.[0].toLowerCase();
    if (direction && selection?.isCollapsed) selection.modify('extend', direction, 'character');
    if (!selection?.isCollapsed) target.deleteSelection();
  }
}
