import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import type { Injector } from '@angular/core';
import { autoUpdate } from '@floating-ui/dom';
import { Editor } from '../../api/editor';
import { EditorTranslator } from '../../api/translator';
import type { Callbacks } from '../../runtime/callbacks';
import { capture } from '../../runtime/dom-events';
import { attachComponent } from '../attach-component';
import type { Anchor } from './anchors';
import { place } from './place';
import type { Placement } from './place';

/** Brings the styles, which Angular gives the app's nonce and puts in its shadow roots. */
@Component({
  selector: 'quire-popover',
  template: '',
  styleUrl: './popover.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class PopoverComponent {}

export interface PopoverSetup extends Placement {
  readonly injector: Injector;
  readonly callbacks: Callbacks;
  /** It goes after this in the DOM, and so has its theme, and is in the same dialog and shadow root. */
  readonly sibling: Element;
  readonly anchor: Anchor;
  readonly onAnchorGone: () => void;
}

/** An empty box that floats above the page, and keeps beside its anchor. */
export class Popover {
  readonly element: HTMLElement;

  private readonly stops: (() => void)[];
  private isDue = false;

  constructor(private readonly setup: PopoverSetup) {
    const { injector, sibling, anchor, callbacks } = setup;
    const editor = injector.get(Editor);
    const component = attachComponent(PopoverComponent, injector);
    const element: HTMLElement = (this.element = component.location.nativeElement);
    // Otherwise it has the direction of the text.
    if (injector.get(EditorTranslator).locale().direction === 'rtl') element.dir = 'rtl';
    element.classList.toggle('quire-unplaced', this.hasLayout);
    sibling.after(element);
    this.raise();
    const update = (): void => this.update();
    const reference = {
      contextElement: anchor.context,
      getBoundingClientRect: () => anchor.context.getBoundingClientRect(),
    };
    this.stops = callbacks.inEngine(() => [
      autoUpdate(reference, element, update),
      // A wide table or code block scrolls within the text.
      capture(
        editor.root.getRootNode(),
        'scroll',
        ({ target }) => element.contains(target as Node) || update(),
      ),
      // Full screen joins the top layer above whatever is there.
      capture(editor.element, 'toggle', ({ target }) => target === editor.element && this.raise()),
      editor.listen('input', update),
      ...(['change', 'load', 'selection'] as const).map((name) => editor.on(name, update)),
      capture(element, 'keydown', () => element.matches('.quire-out-of-sight') && anchor.reveal()),
      () => component.destroy(),
    ]);
  }

  /** Places it again, once for all that happens together, and after followed ranges have moved. */
  update(): void {
    const { anchor, callbacks, onAnchorGone } = this.setup;
    if (this.isDue) return;
    this.isDue = true;
    callbacks.inEngine(() =>
      queueMicrotask(() => {
        this.isDue = false;
        if (!this.element.parentNode) return;
        if (!anchor.exists()) callbacks.inApp(onAnchorGone);
        else if (this.hasLayout) void place(this.element, anchor, this.setup);
      }),
    );
  }

  remove(): void {
    this.stops.splice(0).forEach((stop) => stop());
    this.element.remove();
  }

  /** Safari 16 has no top layer. */
  private raise(): void {
    const { element } = this;
    if (!element.showPopover || !element.isConnected) return;
    if (element.popover) element.hidePopover();
    element.popover = 'manual';
    element.showPopover();
  }

  /** jsdom has none, and every anchor would seem to be out of sight. */
  private get hasLayout(): boolean {
    return this.element.ownerDocument.documentElement.clientWidth > 0;
  }
}
