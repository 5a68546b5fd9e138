import type FroalaEditor from 'froala-editor';

interface UndoInternals {
  /** While set, Froala saves no step. */
  undoing: boolean;
  readonly undo_stack: { html: string }[];
  undo_index: number;
  readonly snapshot: { get(): { html: string } };
  readonly keys: { forceUndo(): void };
}

/** Froala saves typing half a second late. This makes its history behave as if it did not. */
export class FroalaHistory {
  private hasUnsavedTyping = false;

  constructor(
    private readonly editor: FroalaEditor,
    changed: () => void,
    private readonly depth = Infinity,
  ) {
    editor.events.on('commands.before', (command: string) => {
      if (command === 'undo' || command === 'redo') this.save();
    });
    const typed = (): void => void (this.hasUnsavedTyping = true);
    editor.events.on('input', typed, true);
    editor.events.on(
      'keydown',
      ({ key }: KeyboardEvent) => void (/^(?:Backspace|Delete|Enter)$/.test(key) && typed()),
      true,
    );
    editor.events.on('contentChanged', () => {
      this.hasUnsavedTyping = false;
      this.trim();
      changed();
    });
  }

  step(edit: () => void): void {
    this.save();
    this.internals.undoing = true;
    try {
      edit();
    } finally {
      this.internals.undoing = false;
      const newPicture = this.editor.el.querySelector('img:not(.fr-draggable)');
      this.editor.undo.saveStep();
      // Froala gives it a class once the step is saved, which would count as a further edit.
      if (newPicture?.matches('.fr-draggable'))
        this.internals.undo_stack[this.internals.undo_index - 1] = this.internals.snapshot.get();
      // While Froala believes that it is empty, Backspace clears everything.
      this.editor.placeholder.refresh();
    }
  }

  canTravel(direction: 'undo' | 'redo'): boolean {
    return direction === 'undo'
      ? this.hasUnsavedTyping || this.editor.undo.canDo()
      : !this.hasUnsavedTyping && this.editor.undo.canRedo();
  }

  reset(): void {
    // Drops a snapshot taken at keydown, which keyup would write over the new first step.
    this.internals.keys.forceUndo();
    this.editor.undo.reset();
    this.editor.undo.saveStep();
    this.hasUnsavedTyping = false;
  }

  rewrite(rewrite: (html: string) => string): void {
    for (const step of this.internals.undo_stack) step.html = rewrite(step.html);
  }

  /** Froala has no limit of its own. The stack holds the present state too. */
  private trim(): void {
    const excess = this.internals.undo_index - 1 - this.depth;
    if (excess <= 0) return;
    this.internals.undo_stack.splice(0, excess);
    this.internals.undo_index -= excess;
  }

  private save(): void {
    this.internals.keys.forceUndo();
    this.editor.undo.saveStep();
    this.hasUnsavedTyping = false;
  }

  private get internals(): UndoInternals {
    return this.editor as unknown as UndoInternals;
  }
}
