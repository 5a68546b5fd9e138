import { NgZone } from '@angular/core';
import type FroalaEditor from 'froala-editor';
import { Editor } from 'ngx-quire';
import type { Change, WrapperSetup } from 'ngx-quire';

type Direction = 'undo' | 'redo';

/**
 * Puts Quire's history behind Froala's `undo` module, which then takes no snapshots. Froala finds its
 * `contentChanged` by comparing those, so the event is raised from here, at the same moments.
 */
export class FroalaHistory {
  private hasChanged = false;
  private isInInput = false;
  private timer?: ReturnType<typeof setTimeout>;
  private diverted?: (direction: Direction) => void;

  constructor(
    private readonly editor: FroalaEditor,
    { history, injector }: WrapperSetup,
  ) {
    Object.assign(editor.undo, {
      run: () => this.diverted?.('undo'),
      redo: () => this.diverted?.('redo'),
      canDo: () => history?.canUndo(),
      canRedo: () => history?.canRedo(),
      reset: () => history?.clear(),
      saveStep: (snapshot?: unknown) => {
        // In the middle of typing, Froala corrects its last step, and saves one for each input without a key.
        if (snapshot || this.isInInput) return;
        history?.endStep();
        queueMicrotask(() => this.announce());
      },
    });
    editor.events.on('input', () => void (this.isInInput = true), true);
    editor.events.on('input', () => void (this.isInInput = false));
    const zone = injector.get(NgZone);
    injector.get(Editor).on('change', (change) => zone.runOutsideAngular(() => this.hear(change)));
    editor.events.on('destroy', () => {
      this.hasChanged = false;
      clearTimeout(this.timer);
    });
  }

  divert(undoOrRedo: (direction: Direction) => void): () => void {
    const last = this.diverted;
    this.diverted = undoOrRedo;
    return () => void (this.diverted = last);
  }

  afterEdit(): void {
    // While Froala believes that it is empty, a key that it gets clears everything.
    this.editor.placeholder.refresh();
  }

  private hear({ origin }: Change): void {
    const { editor } = this;
    this.hasChanged = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.announce(), editor.opts.typingTimer);
    if (origin !== 'undo' && origin !== 'redo') return;
    this.announce();
    editor.events.trigger(`commands.${origin}`, [], false);
  }

  private announce(): void {
    if (!this.hasChanged) return;
    this.hasChanged = false;
    this.editor.events.trigger('contentChanged', [], false);
  }
}
