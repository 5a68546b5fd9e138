import type { Editor, EditorSelection } from '../../api/editor';
import { revealCaret } from '../../runtime/selection/reveal';

/** What a popup stands beside. */
export interface Anchor {
  /** An element of the field's own document that scrolls, and is clipped, as the anchor is. */
  readonly context: Element;
  /** The box that the text scrolls in, if the anchor is in the text. */
  readonly viewport?: Element;
  /** In the field's window. */
  rect(): DOMRect | undefined;
  /** Unlike `rect`, this needs no layout. */
  exists(): boolean;
  reveal(): void;
  /** For an element of the text, where a popup that stays open is in nobody's way. */
  readonly clearing?: () => Clearing;
}

/** The heights in the field's window between which no bar of the field stands. */
export interface Clearing {
  readonly top: number;
  readonly bottom: number;
  caret(): DOMRect | undefined;
}

/** How far a picture's handles stand out. */
const HANDLE_PX = 8;

function clearingOf(editor: Editor): Clearing {
  const { element, wrapper } = editor;
  const { visualViewport, innerHeight } = element.ownerDocument.defaultView as Window;
  const { offsetTop = 0, height = innerHeight } = visualViewport ?? {};
  const text = wrapper.viewport.getBoundingClientRect();
  let top = Math.max(offsetTop, text.top);
  let bottom = offsetTop + height;
  // These stick to the window's edges, over a long text.
  for (const bar of element.querySelectorAll('quire-toolbar, .quire-panel-footer')) {
    if (getComputedStyle(bar).position !== 'sticky' || bar.closest('quire-popover')) continue;
    const box = bar.getBoundingClientRect();
    if (bar.compareDocumentPosition(wrapper.viewport) & Node.DOCUMENT_POSITION_FOLLOWING)
      top = Math.max(top, box.bottom);
    else bottom = Math.min(bottom, box.top);
  }
  return { top, bottom, caret: () => editor.rectAt(editor.getSelection()) };
}

const frameOf = ({ root, element }: Editor): Element | null | undefined =>
  root.ownerDocument === element.ownerDocument
    ? undefined
    : root.ownerDocument.defaultView?.frameElement;

export function rangeAnchor(editor: Editor, range: () => EditorSelection | undefined): Anchor {
  return {
    context: frameOf(editor) ?? editor.root,
    viewport: editor.wrapper.viewport,
    exists: () => !!range(),
    rect: () => {
      const now = range();
      return now && editor.rectAt(now);
    },
    reveal: () => {
      const now = range();
      if (now) revealCaret(editor.rangeAt(now));
    },
  };
}

export function elementAnchor(editor: Editor, element: Element): Anchor {
  const isInText = editor.root.contains(element);
  const frame = isInText ? frameOf(editor) : undefined;
  const reach = isInText && element.localName === 'img' ? HANDLE_PX : 0;
  return {
    context: frame ?? element,
    viewport: isInText ? editor.wrapper.viewport : undefined,
    exists: () => element.isConnected,
    rect: () => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const origin = frame?.getBoundingClientRect() ?? { x: 0, y: 0 };
      return new DOMRect(origin.x + x, origin.y + y - reach, width, height + 2 * reach);
    },
    clearing: isInText ? () => clearingOf(editor) : undefined,
    reveal: () => element.scrollIntoView?.({ block: 'nearest' }),
  };
}
