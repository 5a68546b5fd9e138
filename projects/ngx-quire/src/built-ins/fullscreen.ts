import { effect, signal } from '@angular/core';
import { ɵisInputMethodKey as isInputMethodKey } from 'ngx-quire/document';
import type { Extension } from '../api/extension';
import { ICONS } from './icons';

export const fullscreen: Extension = {
  name: 'fullscreen',
  initialize(editor) {
    const { element } = editor;
    const isOn = signal(false);
    const leaveOnEscape = (event: KeyboardEvent): void => {
      const target = event.target as Element;
      if (isInputMethodKey(event)) return;
      // Escape in a menu or a panel closes that.
      if (event.key !== 'Escape' || !(editor.root.contains(target) || target.closest('textarea'))) {
        return;
      }
      event.stopPropagation();
      set(false);
    };
    const set = (on: boolean): void => {
      if (on === isOn()) return;
      isOn.set(on);
      element.classList.toggle('quire-fullscreen', on);
      element.popover = on ? 'manual' : null;
      if (on) element.showPopover?.();
      // Not by `:has`, which Firefox lacks before 121.
      let box = editor.wrapper.viewport?.parentElement;
      for (; box && box !== element; box = box.parentElement)
        box.classList.toggle('quire-stretched', on);
      element[on ? 'addEventListener' : 'removeEventListener']('keydown', listener, true);
    };
    const listener = leaveOnEscape as EventListener;

    editor.addButton({
      name: 'fullscreen',
      label: 'Full screen',
      icon: ICONS.fullscreen,
      allowReadonly: true,
      permission: 'fullscreen',
      active: isOn,
      run: () => set(!isOn()),
    });
    // For an iframe, whose keys do not reach the field.
    editor.listen('keydown', (event) => isOn() && leaveOnEscape(event));
    effect(() => editor.can('fullscreen') || set(false));
    return () => set(false);
  },
};
