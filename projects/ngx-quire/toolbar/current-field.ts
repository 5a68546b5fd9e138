import { computed, signal } from '@angular/core';
import type { Signal } from '@angular/core';
import { Editor } from 'ngx-quire';
import { Listeners } from './bar/dom';
import { editorOf } from './fields';
import type { Field } from './fields';
import { forEachPresent } from './for-each-present';

/**
 * The field that last had focus. Before any has, and once that one has gone, it is the first that can
 * be edited. Call it in an injection context.
 */
export function currentField(fields: Signal<readonly Field[]>): Signal<Field | undefined> {
  const lastFocused = signal<HTMLElement | undefined>(undefined);
  // The element hears of a lazy field's focus, and the editor of that in an iframe.
  forEachPresent(
    () => fields().map(({ element }) => element),
    (element) => {
      const listeners = new Listeners();
      listeners.add(element, 'focusin', () => lastFocused.set(element));
      // A server's DOM has no focus.
      if (element.ownerDocument.activeElement && element.matches(':focus-within'))
        lastFocused.set(element);
      return () => listeners.stop();
    },
  );
  forEachPresent(
    () => fields().map(editorOf),
    (editor) => {
      const note = (): void => lastFocused.set(editor.element);
      if (editor.root.matches(':focus')) note();
      return editor.listen('focusin', note);
    },
  );
  return computed(() => {
    // A component outlives its editor, and an editor that was given as such does not.
    const present = fields().filter((field) => !(field instanceof Editor) || editorOf(field));
    return (
      present.find(({ element }) => element === lastFocused()) ??
      present.find((field) => editorOf(field)?.readonly() === false) ??
      present.find(editorOf) ??
      present[0]
    );
  });
}
