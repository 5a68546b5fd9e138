import { capture, consume } from '../runtime/dom-events';
import type { LazyField } from './lazy-preview';

/** Lets the browser edit a simple value until the code of `LazyPreview` has arrived. */
export class FirstKeys {
  /** What was last reported, as the browser spells it. */
  typed?: string;
  isComposing = false;

  private readonly stops: (() => void)[];

  constructor(
    private readonly root: HTMLElement,
    field: LazyField,
  ) {
    this.stops = [
      capture(root, 'input', () =>
        field.changed((this.typed = root.textContent ? root.innerHTML : '')),
      ),
      capture(root, 'focusin', () => field.focusChanged(true)),
      capture(root, 'focusout', () => field.focusChanged(false)),
      capture(root, 'compositionstart', () => (this.isComposing = true)),
      capture(root, 'compositionend', () => (this.isComposing = false)),
      // There is no sanitiser yet, so only text may come in.
      capture(root, 'drop', consume),
      capture(root, 'paste', (event) => {
        consume(event);
        const text = event.clipboardData?.getData('text/plain');
        if (text) root.ownerDocument.execCommand('insertText', false, text);
      }),
    ];
  }

  allow(isEditable: boolean): void {
    this.root.contentEditable = String(isEditable);
  }

  destroy(): void {
    this.stops.forEach((stop) => stop());
  }
}
