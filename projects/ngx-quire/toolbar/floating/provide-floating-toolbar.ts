import { NgZone, effect, inject, untracked } from '@angular/core';
import type { Provider } from '@angular/core';
import { ExtensionToken } from 'ngx-quire';
import type { Extension, Toolbar } from 'ngx-quire';
import { FloatingToolbar } from './floating-toolbar';

const DEFAULT_BUTTONS: Toolbar = ['bold', 'italic', 'underline', 'strike', 'code', '|', 'link'];

/** Shows a toolbar over selected text. `buttons` are as the field's `toolbar`. */
export function provideFloatingToolbar(buttons: Toolbar = DEFAULT_BUTTONS): Provider[] {
  if (!Array.isArray(buttons)) {
    throw new Error("provideFloatingToolbar() takes names of buttons, such as ['bold', 'link'].");
  }
  const extension: Extension = {
    name: 'floatingToolbar',
    initialize(editor) {
      const zone = inject(NgZone);
      let toolbar: FloatingToolbar | undefined;
      editor.on('ready', () => {
        toolbar = zone.runOutsideAngular(() => new FloatingToolbar(editor, buttons, zone));
      });
      effect(() => {
        editor.readonly();
        untracked(() => toolbar?.checkButtons());
      });
      return () => toolbar?.destroy();
    },
  };
  return [{ provide: ExtensionToken, useValue: extension, multi: true }];
}
