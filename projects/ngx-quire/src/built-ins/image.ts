import { inject } from '@angular/core';
import type { Extension } from '../api/extension';
import { Surfaces } from '../ui/surfaces';
import { ICONS } from './icons';

export const image: Extension = {
  name: 'image',
  initialize(editor) {
    const surfaces = inject(Surfaces);
    const run = (): void => void surfaces.useTools(({ editImage }) => editImage(editor));
    editor.addButton({ name: 'image', label: 'Picture', icon: ICONS.image, run });
    editor.addContextMenuItem({
      label: 'Edit picture',
      icon: ICONS.image,
      run,
      enabled: () => editor.closest('img') !== null,
    });
  },
};
