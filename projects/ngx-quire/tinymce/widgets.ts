import {
  ɵWIDGETS as WIDGETS,
  ɵhasWidgetFocus as hasWidgetFocus,
  ɵisWidget as isWidget,
} from 'ngx-quire/document';
import type { Editor } from 'tinymce';

function isOnWidget({ startContainer, startOffset, endContainer, endOffset }: Range): boolean {
  const isOneNode = startContainer === endContainer && endOffset === startOffset + 1;
  const node = isOneNode && startContainer.childNodes[startOffset];
  return !!node && isWidget(node);
}

export function isNearWidget(editor: Editor): boolean {
  const root = editor.getBody();
  const { startContainer, startOffset } = editor.selection.getRng();
  let top: Node | null = startContainer === root ? root.childNodes[startOffset] : startContainer;
  while (top && top.parentNode !== root) top = top.parentNode;
  const block = top as Element | null;
  return [block, block?.previousElementSibling, block?.nextElementSibling].some(
    (each) =>
      each?.nodeType === Node.ELEMENT_NODE && (isWidget(each) || each.querySelector(WIDGETS)),
  );
}

/** Makes TinyMCE leave widgets their focus, and select them as the other engines do. */
export function selectWidgetsPlainly(editor: Editor): void {
  editor.on('PreInit', () => {
    const { selection } = editor;
    // It would refuse a letter that is typed over a widget.
    editor.on(
      'keypress',
      (event) => (isOnWidget(selection.getRng()) ? event.stopImmediatePropagation() : undefined),
      true,
    );
    // Its own caret beside a widget is a character, which would take a press of an arrow.
    editor.on('ShowCaret', (event) => isWidget(event.target) && event.preventDefault());
    const { setRng } = selection;
    selection.setRng = (range, forward) => {
      // It takes focus anywhere in the text for its own, and would move the caret out of a widget's control.
      if (hasWidgetFocus(editor.getBody())) return;
      if (!range?.startContainer || !isOnWidget(range)) return setRng(range, forward);
      // It would select a hidden copy, which is lost as soon as a menu takes focus.
      const { startContainer, startOffset, endOffset } = range;
      selection.getSel()?.setBaseAndExtent(startContainer, startOffset, startContainer, endOffset);
      editor.dispatch('AfterSetSelectionRange', { range, forward });
    };
  });
}
