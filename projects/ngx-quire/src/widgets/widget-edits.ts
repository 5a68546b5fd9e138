import {
  ɵhtmlOf as htmlOf,
  ɵpatchWidget as patchWidget,
  ɵsetHtml as setHtml,
  ɵWIDGETS as WIDGETS,
  ɵTRACKING as TRACKING,
} from 'ngx-quire/document';
import type { Editor } from '../api/editor';
import type { WidgetRef } from '../api/widget';
import type { MountedWidget } from './mounted-widget';
import { VALUE, readData } from './stored-data';
import type { WidgetHost } from './widget-host';
import { withoutBrackets } from './widget-html';
import { rangeOver } from './widget-input';

/** Updates that rest for longer start a new undo step, as typing does. */
const REST_MS = 1000;

export const isDeleted = ({ element }: MountedWidget): boolean =>
  element.hasAttribute(TRACKING.deleted) ||
  !!element.closest(`:is(del, tr, td, th, table)[${TRACKING.deleted}]`);

/** What a component does to its own widget in an editor. */
export class WidgetEdits implements WidgetRef {
  private waiting?: { readonly data: unknown };
  private step = { time: 0 };

  constructor(
    private readonly mounted: MountedWidget,
    private readonly editor: Editor,
    private readonly host: WidgetHost,
    /** Sanitises and filters, as for all HTML that enters. */
    private readonly clean: (html: string) => string,
  ) {}

  /** In a microtask, as the component may ask in the middle of a check, or of an edit that takes its focus. */
  update(data: unknown): void {
    if (!this.waiting) queueMicrotask(() => this.flush());
    this.waiting = { data };
  }

  remove(): void {
    const { editor, mounted } = this;
    queueMicrotask(() => {
      if (!this.mayEdit()) return;
      editor.setSelection(rangeOver(mounted.element));
      editor.deleteSelection();
    });
  }

  private isMounted(): boolean {
    this.host.update();
    return this.host.mounted.get(this.mounted.element) === this.mounted;
  }

  private mayEdit(): boolean {
    return this.isMounted() && !this.editor.readonly() && !isDeleted(this.mounted);
  }

  private flush(): void {
    const { mounted, waiting } = this;
    this.waiting = undefined;
    try {
      if (this.mayEdit()) this.store(waiting?.data);
    } catch (error) {
      this.host.report(error);
    }
    // Whatever became of the update, the component shows what is stored.
    if (this.isMounted()) mounted.component.set({ data: readData(mounted.widget, mounted.value) });
  }

  private store(wanted: unknown): void {
    const { editor, mounted } = this;
    const { element, widget } = mounted;
    const model = this.copyWith(readData(widget, JSON.stringify(wanted)));
    const value = model?.getAttribute(VALUE);
    if (!model || !value || value === mounted.value) return;
    // A reviser may put the new data into another element, to which the component then moves.
    mounted.value = value;
    const time = Date.now();
    if (time - this.step.time > REST_MS) this.step = { time };
    this.step.time = time;
    editor.transact(() => patchWidget(element, model, editor.wrapper.artefacts), {
      group: this.step,
    });
  }

  /** The widget's element with other data, as it may enter the text. */
  private copyWith(data: unknown): Element | null {
    const { element, widget } = this.mounted;
    const holder = element.ownerDocument.createElement('template');
    const copy = holder.content.appendChild(element.cloneNode() as Element);
    copy.setAttribute(VALUE, withoutBrackets(JSON.stringify(data)));
    const fallback = widget.fallback(data);
    if (typeof fallback === 'string') copy.textContent = fallback;
    else setHtml(copy, fallback.html);
    setHtml(holder, this.clean(htmlOf(holder)));
    return holder.content.querySelector(WIDGETS);
  }
}
