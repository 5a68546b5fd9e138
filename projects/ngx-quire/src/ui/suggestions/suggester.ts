import type { Injector } from '@angular/core';
import { ɵisInputMethodKey as isInputMethodKey } from 'ngx-quire/document';
import type { SuggestionItem, Suggestions } from '../../api/suggestions';
import type { Callbacks } from '../../runtime/callbacks';
import { capture, consume } from '../../runtime/dom-events';
import { setAttributes } from '../../runtime/root/root-element';
import { findTrigger } from './find-trigger';
import type { Typed } from './find-trigger';
import { SuggestionList } from './list';
import { addLiveRegion } from './live-region';
import { search } from './search';
import type { Results } from './search';
import type { Target } from './target';

/** Watches one text box for its triggers, and steers their list with its keys. */
export class Suggester {
  readonly sources = new Set<Suggestions>();

  private readonly region: HTMLElement;
  private readonly stops: (() => void)[];
  private typed?: Typed;
  private list?: SuggestionList;
  private stopSearch?: () => void;
  /** Keeps the list closed until the next trigger. */
  private isDismissed = false;
  private isComposing = false;
  private isChoosing = false;
  /** Android's keyboards say which key it was only in `beforeinput`. */
  private isKeyUnnamed = false;
  private wasClicked = false;

  constructor(
    private readonly target: Target,
    private readonly injector: Injector,
    private readonly callbacks: Callbacks,
  ) {
    const { element, sibling } = target;
    const views = new Set([element, sibling].map((at) => at.ownerDocument.defaultView as Window));
    this.region = addLiveRegion(sibling);
    setAttributes(element, { 'aria-autocomplete': 'list' });
    this.stops = [
      ...target.listen((wasTyped) => this.update(wasTyped)),
      capture(element, 'input', (event) => (this.isComposing = (event as InputEvent).isComposing)),
      capture(element, 'compositionend', () => (this.isComposing = false)),
      capture(element, 'focusout', () => this.close()),
      // On the windows, to come before every extension, full screen and a dialog around the field.
      ...[...views].flatMap((view) => [
        capture(view, 'keydown', (event) => this.isInside(event) && this.handleKey(event)),
        capture(view, 'beforeinput', (event) => this.isInside(event) && this.handleInput(event)),
        capture(view, 'mousedown', (event) => this.handlePress(event)),
      ]),
    ];
  }

  get isOpen(): boolean {
    return !!this.list;
  }

  /** Only typing opens a list or changes its query. Anything else leaves it as it is, or closes it. */
  update(wasTyped?: () => boolean): void {
    if (this.isChoosing || !(wasTyped || this.typed || this.isDismissed)) return;
    this.callbacks.inEngine(() => {
      const before = this.typed;
      const typed = this.find();
      if (typed && typed.source === before?.source && typed.query === before.query) return;
      const hasTyped = !!typed && !!wasTyped?.();
      if (!typed || (hasTyped && !typed.query)) this.isDismissed = false;
      if (!typed || !hasTyped || this.isDismissed) return this.close();
      if (typed.source !== before?.source) this.close();
      this.stopSearch?.();
      this.typed = typed;
      this.stopSearch = search(typed, this.list?.items ?? [], this.callbacks, (results) =>
        this.show(typed.source, results),
      );
    });
  }

  destroy(): void {
    this.close();
    this.stops.forEach((stop) => stop());
    this.region.remove();
    setAttributes(this.target.element, { 'aria-autocomplete': null });
  }

  private find(): Typed | undefined {
    const before = this.target.beforeCaret();
    return before && findTrigger(this.sources, before);
  }

  private show(source: Suggestions, results: Results): void {
    const { target, injector, callbacks } = this;
    if (results.state === 'done' && results.items.length === 0) return this.hide();
    this.list ??= new SuggestionList({
      source,
      injector,
      callbacks,
      owner: target.element,
      sibling: target.sibling,
      anchor: target.anchor(() => this.typed?.length ?? 0),
      announce: (text) => {
        if (this.region.textContent !== text) this.region.textContent = text;
      },
      onAnchorGone: () => this.close(),
      onClick: (item) => {
        this.wasClicked = true;
        this.choose(item);
      },
    });
    this.list.show(results);
  }

  private choose(item: SuggestionItem): void {
    const { target, callbacks } = this;
    const source = this.typed?.source;
    this.close();
    this.isChoosing = true;
    callbacks.inApp(() => {
      if (this.isComposing) target.endComposition();
      target.transact(() => {
        // Only now, as tracking may have redrawn the line.
        const typed = this.find();
        if (!source || typed?.source !== source) return;
        target.replaceBeforeCaret(typed.length, item.text ?? '');
        source.choose?.(item);
      });
    });
    this.isChoosing = false;
    // What was inserted may begin with the trigger, and must not open the list again.
    this.isDismissed = !!this.find();
  }

  private close(): void {
    this.stopSearch?.();
    this.typed = this.stopSearch = undefined;
    this.hide();
  }

  private hide(): void {
    this.list?.remove();
    this.list = undefined;
  }

  private isInside(event: Event): boolean {
    return this.isOpen && event.composedPath().includes(this.target.element);
  }

  private handleKey(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const item = this.list?.active;
    this.isKeyUnnamed = isInputMethodKey(event);
    if (this.isKeyUnnamed || shiftKey || ctrlKey || metaKey || altKey) return;
    if (key === 'Escape') {
      consume(event);
      this.close();
      this.isDismissed = true;
    } else if (item && (key === 'ArrowDown' || key === 'ArrowUp')) {
      consume(event);
      this.list?.move(key === 'ArrowUp' ? -1 : 1);
    } else if (item && (key === 'Enter' || key === 'Tab')) {
      consume(event);
      this.choose(item);
    }
  }

  private handleInput(event: InputEvent): void {
    const item = this.list?.active;
    const isEnter = this.isKeyUnnamed && /^insert(?:Paragraph|LineBreak)$/.test(event.inputType);
    if (!item || !isEnter || !event.cancelable || event.isComposing) return;
    consume(event);
    this.choose(item);
  }

  private handlePress(event: MouseEvent): void {
    // The second half of a double click lands in the text, and would select a word.
    if (this.wasClicked && event.detail > 1) consume(event);
    this.wasClicked = false;
    if (!this.list || !event.composedPath().includes(this.list.element)) this.close();
  }
}
