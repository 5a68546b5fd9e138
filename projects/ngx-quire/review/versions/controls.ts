import { inject } from '@angular/core';
import type { Editor } from 'ngx-quire';
import { ICONS } from '../icons';
import { HistoryComponent } from './history.component';
import { VersionKeeper } from './version-keeper';

export function addVersionControls(editor: Editor): void {
  const versions = inject(VersionKeeper);
  if (!versions.store) return;
  editor.addButton({
    name: 'versions',
    label: 'Versions',
    icon: ICONS.versions,
    allowReadonly: true,
    permission: 'history',
    enabled: () => versions.isAvailable(),
    run: () => editor.openDialog(HistoryComponent, { title: 'Versions', width: 1000 }),
  });
}
