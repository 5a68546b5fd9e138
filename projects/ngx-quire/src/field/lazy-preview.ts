import {
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵoffsetsOf as offsetsOf,
  ɵrangeOf as rangeOf,
  ɵselectedRange as selectedRange,
  ɵserialize as serialize,
} from 'ngx-quire/document';
import type { Editor, EditorSelection } from '../api/editor';
import type { InitialSelection } from '../api/editor-options';
import type { EditorMode } from '../api/editor-wrapper';
import { textToHtml, withoutEnvelope } from '../content/clipboard-html';
import type { RootAttributes } from '../editor-ref';
import { capture, consume } from '../runtime/dom-events';
import { focusOnLabelClick, withLabels } from '../runtime/root/labels';
import { modeAttributes, setAttributes } from '../runtime/root/root-element';
import { keepToOneLine } from '../runtime/input/single-line';
import type { FirstKeys } from './first-keys';

export interface LazyField {
  readonly host: HTMLElement;
  readonly startsWhenVisible: boolean;
  readonly singleLine: boolean;
  readonly initialSelection: InitialSelection | undefined;
  /** Whether an extension must see every edit, so that the preview may take none. */
  waitsForEngine(): boolean;
  /** Safe HTML for the clipboard's, or `''` if it is past a limit. */
  clean(html: string): string;
  start(): void;
  changed(html: string): void;
  focusChanged(hasFocus: boolean): void;
}

/**
 * Stands in for a lazy field's engine. The browser edits the preview itself until the engine is
 * ready, so the caret lands where the person clicked, and keys and input methods work at once.
 */
export class LazyPreview {
  private readonly stops: (() => void)[] = [];
  private readonly busy = new Set<'pointer' | 'composition'>();
  private onIdle?: () => void;
  private state?: { selection?: EditorSelection; scrollTop: number };

  constructor(
    private readonly root: HTMLElement,
    private readonly field: LazyField,
  ) {
    setAttributes(root, { role: 'textbox', 'aria-multiline': String(!field.singleLine) });
    if (field.singleLine)
      keepToOneLine(field.host, (type, listener) => this.listen(type, listener));
    this.listen('focusin', () => this.enter());
    this.listen('focusout', ({ relatedTarget }) => {
      if (!field.host.contains(relatedTarget as Node | null)) field.focusChanged(false);
    });
    this.listen('input', () => this.report());
    this.listen('paste', (event) => this.paste(event));
    this.listen('dragenter', () => field.start());
    this.listen('drop', consume);
    this.listen('compositionstart', () => this.busy.add('composition'));
    this.listen('compositionend', () => this.release('composition'));
    this.stops.push(capture(field.host, 'pointerdown', () => this.press()));
    this.stops.push(focusOnLabelClick(field.host, () => this.focus()));
    if (field.startsWhenVisible) this.startWhenVisible();
  }

  /** Goes on from what a person began before this code arrived. */
  takeOver({ isComposing, typed }: FirstKeys, value: string): void {
    if (isComposing) this.busy.add('composition');
    // Unless code has written over it since.
    if (typed === value) this.report();
    if (!this.root.matches(':focus')) return;
    if (this.root.matches(':active')) this.press();
    else this.field.start();
  }

  update(asked: EditorMode, attributes: RootAttributes): void {
    const mustWait = asked === 'edit' && this.field.waitsForEngine();
    const mode = mustWait ? 'readonly' : asked;
    const contenteditable = String(mode === 'edit');
    setAttributes(this.root, {
      ...withLabels(attributes, this.field.host, this.root),
      ...modeAttributes(mode),
      contenteditable,
    });
  }

  focus(): void {
    this.root.focus();
  }

  /** Resolves when a change of element would break no composition, click or drag. */
  async whenIdle(): Promise<void> {
    while (this.busy.size > 0) await new Promise<void>((resolve) => (this.onIdle = resolve));
    const range = this.root.matches(':focus') ? selectedRange(this.root) : undefined;
    this.state = {
      selection: range && offsetsOf(this.root, range, NO_ARTEFACTS),
      scrollTop: this.root.parentElement?.scrollTop ?? 0,
    };
    this.destroy();
  }

  handOver(editor: Editor): void {
    if (this.state?.scrollTop) editor.wrapper.viewport.scrollTop = this.state.scrollTop;
    if (this.state?.selection) editor.setSelection(this.state.selection);
  }

  destroy(): void {
    this.stops.splice(0).forEach((stop) => stop());
    this.busy.clear();
    this.onIdle?.();
  }

  private listen<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void {
    this.stops.push(capture(this.root, type, listener as (event: Event) => void));
  }

  private report(): void {
    this.field.changed(serialize(this.root, NO_ARTEFACTS, 'live'));
  }

  private enter(): void {
    const { root, field } = this;
    if (field.initialSelection && !this.busy.has('pointer')) {
      const range = rangeOf(root, field.initialSelection, NO_ARTEFACTS);
      const { startContainer, startOffset, endContainer, endOffset } = range;
      getSelection()?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
    }
    field.focusChanged(true);
    field.start();
  }

  private press(): void {
    this.busy.add('pointer');
    for (const type of ['pointerup', 'pointercancel'] as const) {
      this.stops.push(capture(this.root.ownerDocument, type, () => this.release('pointer')));
    }
    this.field.start();
  }

  private release(reason: 'pointer' | 'composition'): void {
    this.busy.delete(reason);
    // After the events that follow: a click places the caret, and the next syllable begins.
    setTimeout(() => this.onIdle?.());
  }

  private paste(event: ClipboardEvent): void {
    consume(event);
    if (!this.root.isContentEditable) return;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const rich = event.clipboardData?.getData('text/html');
    const html = this.field.singleLine
      ? textToHtml(text.replace(/\s+/g, ' '))
      : withoutEnvelope(rich || textToHtml(text));
    const clean = this.field.clean(html).replace(/^<p>((?:(?!<p\b).)*)<\/p>$/s, '$1');
    if (clean) this.root.ownerDocument.execCommand('insertHTML', false, clean);
  }

  private startWhenVisible(): void {
    if (typeof IntersectionObserver === 'undefined') return this.field.start();
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.field.start(),
    );
    observer.observe(this.field.host);
    this.stops.push(() => observer.disconnect());
  }
}
