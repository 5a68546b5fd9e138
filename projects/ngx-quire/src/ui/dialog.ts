import { Dialog } from '@angular/cdk/dialog';
import type { Injector, Type } from '@angular/core';
import { Editor } from '../api/editor';
import type { DialogOptions, PanelRef } from '../api/panel-ref';
import { EditorTranslator } from '../api/translator';
import { capture, consume } from '../runtime/dom-events';
import { PanelComponent, panelProviders } from './panel.component';
import { copyTheme } from './theme';

/** Opens a panel as a dialog, and returns the function that closes it. */
export function showDialog(
  injector: Injector,
  ref: PanelRef,
  component: Type<unknown>,
  options: DialogOptions,
): () => void {
  const translator = injector.get(EditorTranslator);
  const dialog = injector.get(Dialog).open(PanelComponent, {
    injector,
    providers: panelProviders(ref, { ...options, component, kind: 'dialog' }),
    ariaLabel: translator.translate(options.title),
    ariaModal: true,
    panelClass: 'quire-overlay',
    direction: translator.locale().direction,
    // The browser would put the caret at the start; `focus()` puts it where it was.
    restoreFocus: false,
  });
  const { overlayElement, backdropElement } = dialog.overlayRef;
  copyTheme(injector.get(Editor).element, overlayElement);
  // The second half of a double click on the button lands here, and would close the dialog again.
  for (const type of ['mousedown', 'click'] as const) {
    if (backdropElement)
      capture(backdropElement, type, (event) => event.detail > 1 && consume(event));
  }
  dialog.closed.subscribe(() => ref.close());
  return () => dialog.close();
}
