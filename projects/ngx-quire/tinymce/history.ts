import { NgZone } from '@angular/core';
import { Editor as QuireEditor } from 'ngx-quire';
import type { Change, WrapperSetup } from 'ngx-quire';
import type { Editor } from 'tinymce';

type UndoLevel = Editor['undoManager']['data'][number];
type Direction = 'undo' | 'redo';

const REST_MS = 250;

/**
 * Puts Quire's history behind TinyMCE's `undoManager`, which then takes no snapshots. TinyMCE finds its
 * `change` by comparing those, so the event is raised from here, at the same moments.
 */
export class TinyMceHistory {
  private hasChanged = false;
  private timer?: ReturnType<typeof setTimeout>;
  private diverted?: (direction: Direction) => void;

  constructor(
    private readonly editor: Editor,
    private readonly setup: WrapperSetup,
  ) {
    editor.on('PreInit', () => this.takeOver());
    editor.on('remove', () => clearTimeout(this.timer));
    const owner = setup.injector.get(QuireEditor);
    owner.on('load', () => {
      this.hasChanged = false;
      editor.setDirty(false);
    });
    const zone = setup.injector.get(NgZone);
    owner.on('edit', (change) => zone.runOutsideAngular(() => this.hear(change)));
  }

  divert(undoOrRedo: (direction: Direction) => void): () => void {
    const last = this.diverted;
    this.diverted = undoOrRedo;
    return () => void (this.diverted = last);
  }

  afterEdit(): void {
    // TinyMCE works out the state of all its buttons at this event, so a run of keys shares one.
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.announce('AddUndo'), REST_MS);
  }

  private takeOver(): void {
    const { undoManager } = this.editor;
    const { history } = this.setup;
    const clear = (): void => {
      history?.clear();
      this.editor.dispatch('ClearUndos');
    };
    Object.assign(undoManager, {
      undo: () => this.diverted?.('undo'),
      redo: () => this.diverted?.('redo'),
      hasUndo: () => history?.canUndo(),
      hasRedo: () => history?.canRedo(),
      clear,
      reset: clear,
      beforeChange: () => undefined,
      add: (_level: unknown, event?: Partial<KeyboardEvent>) => {
        // While TinyMCE believes that one types, it reads the whole document as a key comes up.
        undoManager.typing = false;
        if (event?.type === 'keydown') return null;
        history?.endStep();
        queueMicrotask(() => this.announce('AddUndo'));
        return null;
      },
    });
  }

  private hear({ origin }: Change): void {
    const { editor } = this;
    const isFirst = !this.hasChanged;
    this.hasChanged = true;
    editor.setDirty(true);
    if (origin !== 'local') this.announce(origin === 'undo' ? 'Undo' : 'Redo');
    else if (isFirst) editor.dispatch('TypingUndo');
  }

  private announce(name: 'AddUndo' | 'Undo' | 'Redo'): void {
    const { editor } = this;
    if (!this.hasChanged || editor.removed) return;
    this.hasChanged = false;
    const level = {
      type: 'complete',
      fragments: null,
      bookmark: null,
      beforeBookmark: null,
      get content() {
        return editor.getContent({ format: 'raw', no_events: true });
      },
    } as unknown as UndoLevel;
    editor.dispatch(name, { level, lastLevel: undefined, originalEvent: undefined });
    if (name === 'AddUndo') editor.dispatch('change', { level, lastLevel: undefined });
  }
}
