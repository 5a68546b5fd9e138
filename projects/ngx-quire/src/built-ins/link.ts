import { inject } from '@angular/core';
import type { Editor } from '../api/editor';
import type { Extension } from '../api/extension';
import { Surfaces } from '../ui/surfaces';
import { ICONS } from './icons';

export function removeLink(editor: Editor): void {
  const link = editor.closest('a[href]');
  editor.transact(() => {
    const selection = editor.getSelection();
    link?.replaceWith(...link.childNodes);
    editor.setSelection(selection);
  });
}

export const link: Extension = {
  name: 'link',
  initialize(editor) {
    const surfaces = inject(Surfaces);
    const run = (): void => void surfaces.useTools(({ editLink }) => editLink(editor));
    const isInLink = (): boolean => editor.hasFormat('link');
    const shortcut = 'Mod+K';
    editor.addButton({
      name: 'link',
      label: 'Link',
      icon: ICONS.link,
      shortcut,
      run,
      active: isInLink,
    });
    editor.addShortcut({ keys: shortcut, run });
    editor.addContextMenuItem({ label: 'Edit link', icon: ICONS.link, run, enabled: isInLink });
    editor.addContextMenuItem({
      label: 'Remove link',
      run: () => removeLink(editor),
      enabled: isInLink,
    });
  },
};
