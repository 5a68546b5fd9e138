import { EnvironmentInjector, effect } from '@angular/core';
import type { EditorButton } from '../../api/controls';
import type { WrapperControl, WrapperItem } from '../../api/editor-wrapper';
import type { EditorParts } from './registrations';

/** A button or item as it is now, for an engine or the context menu to draw. */
export function toWrapperItem(button: EditorButton): WrapperItem {
  const { label, icon, shortcut, enabled, active, items, run } = button;
  return {
    label,
    shortcut,
    icon: icon?.markup,
    enabled: enabled(),
    active: active(),
    run: () => void run(),
    items:
      items &&
      ((): WrapperItem[] => {
        run();
        return items().map(toWrapperItem);
      }),
  };
}

/** The state is filled in by `drawControlStates` once the engine runs. */
export function toWrapperControl(button: EditorButton, allowReadonly = false): WrapperControl {
  const { name, appearance } = button;
  return { ...toWrapperItem(button), name, appearance, allowReadonly, enabled: true };
}

/** Keeps the engine's buttons current. `syncMode` gives the engine its mode, and returns that. */
export function drawControlStates(
  { wrapper, registry, callbacks, injector }: EditorParts,
  names: readonly string[],
  syncMode: () => string,
): void {
  const drawn = new Map<string, string>();
  const draw = (): void => {
    registry.revision();
    const mode = syncMode();
    for (const name of names) {
      const button = registry.controls.get(name)?.button;
      const state = {
        enabled: !!button?.enabled(),
        active: button?.active(),
        choice: button?.appearance === 'select' ? button.choice() : undefined,
        removed: !button,
      };
      // Engines switch their buttons on again when the mode changes.
      const key = Object.values(state) + mode;
      if (drawn.get(name) === key) continue;
      drawn.set(name, key);
      callbacks.inEngine(() => wrapper.setControlState(name, state));
    }
  };
  // Not tied to a view, which may be detached or may not exist.
  const options = { injector: injector().get(EnvironmentInjector), manualCleanup: true };
  const drawing = effect(draw, options);
  registry.keep(() => drawing.destroy());
}
