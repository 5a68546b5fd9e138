import type { Editor } from '../../api/editor';
import type { WrapperItem } from '../../api/editor-wrapper';
import type { Surfaces } from '../../ui/surfaces';

/** Opens the extensions' context menu, by mouse or keyboard. */
export function handleContextMenu(
  editor: Editor,
  surfaces: Surfaces,
  itemsOf: () => WrapperItem[],
): void {
  editor.listen('keydown', (event) => {
    // Froala cancels every key while a picture is selected.
    const opensMenu = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
    if (opensMenu) event.stopImmediatePropagation();
  });
  editor.listen('contextmenu', (event) => {
    const target = event.target as Element;
    if (target.localName === 'img') {
      // TinyMCE selects it by itself, and Froala does not.
      const range = target.ownerDocument.createRange();
      range.selectNode(target);
      editor.setSelection(range);
    }
    const items = itemsOf();
    surfaces.openContextMenu(
      event,
      items.filter(({ enabled }) => enabled),
    );
  });
}
