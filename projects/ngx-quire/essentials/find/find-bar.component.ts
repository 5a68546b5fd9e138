import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  ViewEncapsulation,
  afterRenderEffect,
  computed,
  effect,
  inject,
  input,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import type { Signal, WritableSignal } from '@angular/core';
import { Editor, EditorTranslator, PanelRef } from 'ngx-quire';
import { ɵisInputMethodKey as isInputMethodKey } from 'ngx-quire/document';
import { Finder } from './finder';
import type { Query } from './matches';
import { reveal } from '../reveal';

export interface FindState {
  readonly query: WritableSignal<Query>;
  readonly replacement: WritableSignal<string>;
  /** Counts up each time the bar is asked for. */
  readonly requests: Signal<number>;
  readonly takeTyped: () => string;
}

@Component({
  selector: 'quire-find',
  templateUrl: './find-bar.component.html',
  styleUrl: './find-bar.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '(keydown)': 'handleKey($event)',
    '(mousedown)': 'keepFocus($event)',
    // The app's form is not to hear of these boxes.
    '(input)': '$event.stopPropagation(); hasReplaced = false',
    '(change)': '$event.stopPropagation()',
  },
})
export class FindBarComponent {
  readonly state = input.required<FindState>();

  protected readonly editor = inject(Editor);
  protected readonly translator = inject(EditorTranslator);
  private readonly ref = inject(PanelRef);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');

  protected readonly finder = new Finder(this.editor, (match) =>
    reveal(this.editor, match, this.host.parentElement?.offsetHeight ?? 0),
  );
  protected readonly query = computed(() => this.state().query());
  protected readonly hasMatches = computed(() => this.finder.matches().length > 0);
  protected readonly canAct = computed(() => this.hasMatches() && !this.finder.progress());
  protected readonly count = computed(() => {
    const { finder, translator } = this;
    if (!this.query().text) return '';
    if (!this.hasMatches()) return translator.translate('No matches');
    return translator.translate('{index} of {count}', {
      index: finder.index() + 1,
      count: finder.matches().length,
    });
  });
  /** What the last replacement came to. */
  protected readonly outcome = signal('');
  /** Until a box is typed in, undo is then meant for the text. */
  protected hasReplaced = false;

  constructor() {
    const { editor, finder } = this;
    let isFirst = true;
    afterRenderEffect(() => {
      const { requests, takeTyped } = this.state();
      requests();
      untracked(() => this.begin(isFirst ? takeTyped() : ''));
      isFirst = false;
    });
    // The button is off only in a disabled field.
    const button = editor.buttons().find(({ name }) => name === 'find');
    effect(() => button?.enabled() === false && untracked(() => this.ref.close()));
    const stop = editor.listen('keydown', (event) => this.handleSharedKey(event));
    inject(DestroyRef).onDestroy(() => {
      stop();
      finder.destroy();
    });
  }

  protected search(change: Partial<Query>, from?: number): void {
    this.state().query.update((query) => ({ ...query, ...change }));
    this.outcome.set('');
    this.finder.search(this.query(), from);
  }

  protected step(by: 1 | -1): void {
    if (!this.finder.progress()) this.finder.step(by);
  }

  protected replace(): void {
    if (!this.canAct()) return;
    const isLocked = this.finder.current()?.isLocked;
    this.outcome.set(isLocked ? this.translator.translate('That text cannot be edited.') : '');
    this.hasReplaced = true;
    this.finder.replace(this.state().replacement());
  }

  protected async replaceAll(): Promise<void> {
    if (!this.canAct()) return;
    this.outcome.set('');
    this.hasReplaced = true;
    const count = await this.finder.replaceAll(this.state().replacement());
    this.outcome.set(this.translator.translate('Replaced: {count}', { count }));
  }

  /** From the bar, the person lands on the match. In the text, they stay where they are. */
  protected close(): void {
    const isInBar = this.host.matches(':focus-within') || !this.editor.root.matches(':focus');
    const match = isInBar && !this.finder.progress() && this.finder.catchUp();
    this.ref.close();
    if (match) this.editor.setSelection(match);
    else if (isInBar) this.editor.focus();
  }

  /** A press on a button leaves the caret in its box, and a phone's keyboard open. */
  protected keepFocus(event: MouseEvent): void {
    const isButton = (event.target as Element).closest('button');
    if (isButton && this.host.matches(':focus-within')) event.preventDefault();
  }

  protected handleKey(event: KeyboardEvent): void {
    const { key, target, ctrlKey, metaKey, shiftKey } = event;
    const box = this.box().nativeElement;
    if (isInputMethodKey(event) || this.handleSharedKey(event)) return;
    const isModified = ctrlKey || metaKey;
    // With a picture selected, Froala cancels every key that reaches the window.
    if (!isModified) event.stopPropagation();
    if (key === 'Enter' && (target as Element).localName === 'input') {
      event.preventDefault();
      if (target === box) this.step(shiftKey ? -1 : 1);
      else if (isModified) void this.replaceAll();
      else this.replace();
    } else if (isModified && key.toLowerCase() === 'z' && this.hasReplaced) {
      event.preventDefault();
      this.outcome.set('');
      this.editor[shiftKey ? 'redo' : 'undo']();
    } else if (isModified && key === 'f' && target !== box) {
      event.preventDefault();
      box.focus();
      box.select();
    }
  }

  /** The keys that work in the text too. Returns whether it was one. */
  private handleSharedKey(event: KeyboardEvent): boolean {
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
    const isStep = key === 'F3' || ((ctrlKey || metaKey) && !altKey && key.toLowerCase() === 'g');
    if (isInputMethodKey(event) || !(isStep || key === 'Escape')) return false;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (isStep) this.step(shiftKey ? -1 : 1);
    else this.close();
    return true;
  }

  private begin(typed: string): void {
    const box = this.box().nativeElement;
    // Where nothing has been selected yet, the selection is said to be at the end, and so this starts from the top.
    const { start } = this.editor.getSelection();
    box.value = typed || this.query().text;
    box.focus({ preventScroll: true });
    if (!typed) box.select();
    this.search({ text: box.value }, start);
  }
}
