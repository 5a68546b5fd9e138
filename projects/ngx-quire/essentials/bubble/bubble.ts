import { effect, untracked } from '@angular/core';
import type { Type } from '@angular/core';
import type { Editor, PanelRef, PopupOptions } from 'ngx-quire';
import { ɵFirstUse as FirstUse } from 'ngx-quire/editing';
import type { BubbleGroups } from './bubble-item';

export interface Bubble<Anchor extends Element = Element> extends Pick<
  PopupOptions,
  'title' | 'side' | 'align'
> {
  /** The element that the selection is in, if the bubble is for it. It is asked after each key. */
  anchor(): Anchor | null | undefined;
  /** Fetches the function that gives the groups of buttons. That is read as a `computed` is. */
  load(): Promise<(anchor: Anchor) => BubbleGroups>;
  /** Shows it in a read-only field too. */
  readonly allowReadonly?: boolean;
}

interface Code {
  readonly component: Type<unknown>;
  readonly groups: (anchor: Element) => BubbleGroups;
}

interface Target {
  readonly bubble: Bubble;
  readonly anchor: Element;
}

const bubblesOf = new WeakMap<Editor, Bubbles>();

/**
 * Shows a row of buttons beside the element that the selection is in. Of several bubbles, that of the innermost
 * element shows. Call it in `initialize`, and return its result, which is the clean-up.
 */
export function addBubble<Anchor extends Element>(
  editor: Editor,
  bubble: Bubble<Anchor>,
): () => void {
  const bubbles = bubblesOf.get(editor) ?? new Bubbles(editor);
  bubblesOf.set(editor, bubbles);
  // Its buttons are asked for no anchor but its own.
  return bubbles.add(bubble as unknown as Bubble);
}

class Bubbles {
  private readonly code = new Map<Bubble, FirstUse<Code>>();
  /** It stays when the person dismisses the popup, which so keeps away until they come to another element. */
  private target?: Target;
  private popup?: PanelRef;
  private hasFocus = false;
  /** The find bar has the focus. A bubble could cover its match. */
  private isFinding = false;

  constructor(private readonly editor: Editor) {
    const follow = (hasFocus: boolean) => (): void => {
      this.hasFocus = hasFocus;
      this.update();
    };
    editor.on('focus', follow(true));
    editor.on('blur', follow(false));
    for (const name of ['selection', 'change', 'load'] as const)
      editor.on(name, () => this.update());
    editor.listen('focusin', this.followFocus);
    editor.listen('click', () => this.popup ?? void this.show(false));
    editor.listen('keydown', (event) => {
      if (event.key !== 'F6' || !this.target || this.popup) return;
      event.preventDefault();
      void this.show(true);
    });
    effect(() => {
      editor.readonly();
      untracked(() => this.update());
    });
  }

  add(bubble: Bubble): () => void {
    const code = new FirstUse<Code>(async () => {
      const [{ BubbleComponent }, groups] = await Promise.all([
        import('./bubble.component'),
        bubble.load(),
      ]);
      return () => ({ component: BubbleComponent, groups });
    }, this.editor);
    this.code.set(bubble, code);
    this.editor.element.addEventListener('focusin', this.followFocus);
    return () => {
      code.destroy();
      this.code.delete(bubble);
      if (this.code.size === 0)
        this.editor.element.removeEventListener('focusin', this.followFocus);
      if (this.target?.bubble === bubble) this.hide();
    };
  }

  private readonly followFocus = ({ target }: FocusEvent): void => {
    const isFinding = !!(target as Partial<Element>).closest?.('quire-find');
    if (isFinding === this.isFinding) return;
    this.isFinding = isFinding;
    // Later, or the Escape that closes the bar would dismiss the bubble too.
    setTimeout(() => this.code.size > 0 && this.update());
  };

  private update(): void {
    const target = this.find();
    if (target?.anchor === this.target?.anchor) return;
    // An edit may draw the element anew under someone who is using the buttons.
    const isInUse = !!this.popup && !!this.editor.element.querySelector('quire-bubble :focus');
    this.hide();
    this.target = target;
    void this.show(isInUse);
  }

  private find(): Target | undefined {
    const { editor } = this;
    if (!this.hasFocus || this.isFinding || editor.wrapper.viewport.matches('.quire-covered'))
      return undefined;
    let found: Target | undefined;
    for (const bubble of this.code.keys()) {
      const anchor = (bubble.allowReadonly || !editor.readonly()) && bubble.anchor();
      if (anchor && (!found || found.anchor.contains(anchor))) found = { bubble, anchor };
    }
    return found;
  }

  private async show(focus: boolean): Promise<void> {
    const { target } = this;
    if (!target) return;
    const { bubble, anchor } = target;
    const loading = this.code.get(bubble);
    const code = loading?.made ?? (await loading?.get());
    if (!code || target !== this.target || this.popup) return;
    const { title, side, align } = bubble;
    const popup = this.editor.openPopup(code.component, {
      ...{ title, side, align, anchor, focus },
      // A press in the same table or link must not make it blink.
      persistent: true,
      inputs: { label: title, groups: () => code.groups(anchor) },
    });
    this.popup = popup;
    await popup.closed;
    if (this.popup === popup) this.popup = undefined;
  }

  private hide(): void {
    const { popup } = this;
    this.popup = this.target = undefined;
    popup?.close();
  }
}
