import { capture } from '../dom-events';

/** Those of all fields, as several may share one. */
const parts = new Set<{ readonly owner: FieldParts; readonly element: Element }>();

/** A node and all around it, through shadow roots. */
export function pathOf(node: unknown): Node[] {
  const path: Node[] = [];
  for (let at = node as Node | null; at; at = at.parentNode ?? (at as ShadowRoot).host)
    path.push(at);
  return path;
}

/** The app's own controls that count as inside one field. */
export class FieldParts {
  /** Called when focus comes to a part. A shared one does not say which field is meant, and so is silent. */
  onFocus?: () => void;

  add(element: Element): () => void {
    const part = { owner: this, element };
    parts.add(part);
    const stop = capture(element, 'focusin', ({ target }) => {
      const isShared = [...parts].some((each) => each.element === element && each.owner !== this);
      if (!isShared && this.contains(target)) this.onFocus?.();
    });
    return () => {
      parts.delete(part);
      stop();
    };
  }

  /** Whether the node is in a part, or in a panel that a part has opened elsewhere in the page. */
  contains(node: unknown): boolean {
    const ours = new Set<Node>();
    for (const { owner, element } of parts) if (owner === this) ours.add(element);
    const { size } = ours;
    // The loop reaches the panels that it adds, and so their submenus.
    for (const element of ours as Set<Element>) {
      for (const control of [element, ...element.querySelectorAll('[aria-controls],[aria-owns]')]) {
        const ids = [control.getAttribute('aria-controls'), control.getAttribute('aria-owns')];
        for (const id of ids.join(' ').split(' ')) {
          const panel =
            (control.getRootNode() as Partial<Document>).getElementById?.(id) ??
            control.ownerDocument.getElementById(id);
          if (panel) ours.add(panel);
        }
      }
    }
    for (const at of pathOf(node) as Element[]) {
      // A part may hold or control other fields too.
      if (at.matches?.('quire-editor,quire-frame')) return false;
      // A press beside an open panel only closes that.
      if (ours.has(at) || (ours.size > size && at.matches?.('.cdk-overlay-backdrop'))) return true;
    }
    return false;
  }
}
