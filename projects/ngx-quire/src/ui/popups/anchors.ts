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
  return {
    context: frame ?? element,
    viewport: isInText ? editor.wrapper.viewport : undefined,
    exists: () => element.isConnected,
    rect: () => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const origin = frame?.getBoundingClientRect() ?? { x: 0, y: 0 };
      return new DOMRect(origin.x + x, origin.y + y, width, height);
    },
    reveal: () => element.scrollIntoView?.({ block: 'nearest' }),
  };
}
