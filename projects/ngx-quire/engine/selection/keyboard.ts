import type { Editor } from 'ngx-quire';
import {
  ɵisBlock as isBlock,
  ɵisInputMethodKey as isInputMethodKey,
  ɵselectionOf as selectionOf,
} from 'ngx-quire/document';
import { ɵselectedObject as selectedObject } from 'ngx-quire/editing';
import type { ɵArrow as Arrow } from 'ngx-quire/editing';
import {
  ɵcellBeside as cellBeside,
  ɵcellsAround as cellsAround,
  ɵcornersReached as cornersReached,
} from 'ngx-quire/editing/tables';
import { ARTEFACTS } from './artefacts';
import type { EngineSelection } from './engine-selection';

/** A press of Shift and an arrow that was left to the browser, which alone knows where lines wrap. */
interface Extension {
  readonly arrow: Arrow;
  /** The node that held all of the selection before it. */
  readonly from: Node;
  readonly wasCaret: boolean;
}

/** Shift and an arrow select cells from the edge of one, and a rule or a block atom from beside it. */
export function selectByKeyboard(editor: Editor, selection: EngineSelection): void {
  const { root } = selection;
  let pending: Extension | undefined;
  const finish = (): void => {
    const extension = pending;
    pending = undefined;
    if (extension) widen(extension, selection);
  };

  editor.on('selection', finish);
  editor.listen('keyup', finish);
  editor.listen('keydown', (event) => {
    // The browser may report a selection only after the next key.
    finish();
    if (selection.corners) selection.refresh();
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    if (!/^(?:Arrow|Home|End|Page|Escape)/.test(key) || isInputMethodKey(event)) return;
    if (event.target !== root || event.defaultPrevented || editor.readonly()) return;
    const { corners } = selection;
    const arrow = shiftKey && !ctrlKey && !metaKey && !altKey && key.startsWith('Arrow');
    if (corners && arrow) {
      event.preventDefault();
      const head = cellBeside(corners.head, key as Arrow, ARTEFACTS) ?? corners.head;
      selection.selectBetween({ ...corners, head });
      head.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    } else if (corners) {
      selection.clear();
      if (key === 'Escape') selectionOf(root)?.collapseToEnd();
    } else if (arrow) {
      const range = selection.range();
      const from = range?.commonAncestorContainer;
      pending = from && { arrow: key as Arrow, from, wasCaret: range.collapsed };
    }
  });
  // Safari offers Copy and Cut only for text, which an empty cell lacks.
  for (const type of ['beforecopy', 'beforecut'])
    root.addEventListener(type, (event) => selection.corners && event.preventDefault());
}

function widen({ arrow, from, wasCaret }: Extension, selection: EngineSelection): void {
  const { root } = selection;
  const range = selection.range();
  if (!range) return;
  const isBackward = !from.contains(range.startContainer);
  const [anchor] = cellsAround(from, root);
  if (anchor && !anchor.contains(range.commonAncestorContainer)) {
    const corners = cornersReached(anchor, range, arrow, { root, artefacts: ARTEFACTS });
    if (corners) selection.selectBetween(corners);
  } else if (wasCaret) {
    const object = blockObjectReached(range, isBackward, root);
    if (object) selection.selectObject(object, isBackward);
  }
}

/** A browser takes the ends of the lines around it too, or stops just short of it. */
function blockObjectReached(
  range: Range,
  isBackward: boolean,
  root: HTMLElement,
): Element | undefined {
  const next = isBackward
    ? range.startContainer.childNodes[range.startOffset - 1]
    : range.endContainer.childNodes[range.endOffset];
  const reach = range.cloneRange();
  if (next && isBackward) reach.setStartBefore(next);
  else if (next) reach.setEndAfter(next);
  return [range, reach]
    .map((each) => selectedObject(each, { root, artefacts: ARTEFACTS }))
    .find((object) => object && isBlock(object));
}
