import { EnvironmentInjector, computed, effect, signal, untracked } from '@angular/core';
import type { Injector, Signal } from '@angular/core';
import type { Editor } from '../../api/editor';
import { PastLimitsComponent } from '../../content/past-limits.component';
import type { EditLimits } from './edit-limits';
import { canShow } from './past-limits';

export interface TrimmingParts {
  readonly editor: Editor;
  readonly injector: Injector;
  readonly limits: EditLimits;
  /** The form's value, while it is not shown. */
  readonly refused: Signal<string | undefined>;
  /** Whether the person could edit it if it were. Reactive. */
  mayEdit(): boolean;
  isReadable(value: string): boolean;
  open(value: string): void;
}

/** Offers to open a value that is past a limit, and says so while such content shows. Returns the clean-up. */
export function offerTrimming(parts: TrimmingParts): () => void {
  const { editor, limits, refused } = parts;
  const isPast = signal(false);
  for (const event of ['load', 'change'] as const)
    editor.on(event, () => isPast.set(limits.isPast(editor.getHtml())));

  const offered = computed(() => {
    const value = refused();
    // A shared document is about to take its place.
    const isOffered = value !== undefined && parts.mayEdit() && !editor.sharing();
    return isOffered && canShow(value) && parts.isReadable(value) ? value : undefined;
  });
  const open = (value: string): void => {
    parts.open(value);
    editor.focus();
  };
  const showing = effect(
    (onCleanup) => {
      const value = offered();
      if (value === undefined && !isPast()) return;
      const inputs = value === undefined ? {} : { open: () => open(value) };
      const options = { title: 'Size limit', position: 'footer', inputs } as const;
      const bar = untracked(() => editor.openPanel(PastLimitsComponent, options));
      onCleanup(() => bar.close());
    },
    { injector: parts.injector.get(EnvironmentInjector), manualCleanup: true },
  );
  return () => showing.destroy();
}
