import { ɵATOM as ATOM } from 'ngx-quire/document/text';

// A widget's element holds its fallback. Its component lives in a shadow root, where no walker, command or engine meets it.

export const WIDGETS = `span[${ATOM}],div[${ATOM}]`;

const WIDGET_TAG = new RegExp(`^<(?:span|div)(?: [^\\s=>]+(?:="[^"]*")?)*? ${ATOM}="`);

export const isWidget = (node: Node): boolean =>
  (node.nodeName === 'SPAN' || node.nodeName === 'DIV') && (node as Element).hasAttribute(ATOM);

/** Whether HTML that a serialiser wrote starts with a widget. */
export const isWidgetTag = (html: string): boolean => WIDGET_TAG.test(html);

/** Whether a control in a widget has the focus of the element's document or shadow root. */
export function hasWidgetFocus(root: Element): boolean {
  const { activeElement } = root.getRootNode() as Partial<DocumentOrShadowRoot>;
  return !!activeElement && isWidget(activeElement);
}

/** These take a press for themselves. */
const CONTROLS =
  'input,textarea,select,button,label,summary,a[href],[controls],[tabindex],[contenteditable]';

/** Whether an event is a widget's own and not the text's: any key or input in its component, or a press on a control there. */
export function belongsToWidget(event: Event): boolean {
  const path = event.composedPath() as Element[];
  const at = path.findIndex((node) => node.shadowRoot && isWidget(node));
  if (at < 1 || path[at].contains(path[0])) return false;
  if (event.type.startsWith('drag') || event.type === 'drop')
    return !!path[0].matches?.('input,textarea');
  const isPress = /^(?:mouse|pointer|touch|contextmenu)|click$/.test(event.type);
  return !isPress || path.slice(0, at).some((node) => node.matches?.(CONTROLS));
}
