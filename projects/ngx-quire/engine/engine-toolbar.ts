import { computed, isDevMode } from '@angular/core';
import { Editor } from 'ngx-quire';
import type { WrapperSetup } from 'ngx-quire';
import { ɵToolbarView as ToolbarView } from 'ngx-quire/toolbar';

/** Puts the toolbar above the text, and returns the clean-up. */
export function addToolbar(setup: WrapperSetup, root: HTMLElement): () => void {
  const { container, injector, toolbar } = setup;
  const unknown = toolbar.flat().filter((control) => typeof control === 'string');
  if (unknown.length > 0 && isDevMode())
    console.warn(`Quire has no button named: ${unknown.join(', ')}`);
  if (unknown.length === toolbar.flat().length) return () => undefined;

  const editor = injector.get(Editor);
  const names = toolbar.flatMap((group) => [
    ...group.map((control) => (typeof control === 'string' ? control : control.name)),
    '|',
  ]);
  const host = container.ownerDocument.createElement('quire-toolbar');
  host.classList.toggle('quire-one-row', setup.toolbarInOneRow);
  container.prepend(host);
  const view = new ToolbarView(
    host,
    injector,
    computed(() => ({ editor, groups: editor.buttonGroups(names) })),
  );
  view.listeners.add(container, 'keydown', (event) => {
    if (event.key === 'F10' && event.altKey && view.focus()) event.preventDefault();
  });
  view.listeners.add(root, 'focus', () => void view.keepInView());
  return () => {
    view.destroy();
    host.remove();
  };
}
