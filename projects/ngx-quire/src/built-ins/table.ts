import { inject } from '@angular/core';
import {
  ɵTABLE_ACTIONS as TABLE_ACTIONS,
  ɵcornerCells as cornerCells,
} from 'ngx-quire/editing/tables';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import type { Extension } from '../api/extension';
import { Surfaces } from '../ui/surfaces';
import { ICONS } from './icons';

const isInCell = (target: EditTarget): boolean => cornerCells(target).length > 0;

/** The button that inserts a table, and the table commands in the context menu. */
export const table: Extension = {
  name: 'table',
  initialize(editor) {
    const surfaces = inject(Surfaces);
    editor.addButton({
      name: 'table',
      label: 'Table',
      icon: ICONS.table,
      run: () => void surfaces.useTools(({ insertTable }) => insertTable(editor)),
    });
    const target = (): EditTarget => ({
      root: editor.root,
      range: editor.getRange(),
      cells: editor.getSelectedCells(),
      artefacts: editor.wrapper.artefacts,
    });
    for (const [command, action] of Object.entries(TABLE_ACTIONS)) {
      const { label, path, enabled = isInCell, active } = action;
      editor.addContextMenuItem({
        label,
        icon: icon(path),
        run: () => editor.execute(`table.${command}`),
        enabled: () => enabled(target()),
        active: active && ((): boolean => active(target())),
      });
    }
  },
};
