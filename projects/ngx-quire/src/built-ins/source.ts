import { inject, signal } from '@angular/core';
import type { Extension } from '../api/extension';
import type { PanelRef } from '../api/panel-ref';
import type { Tools } from '../ui/load-tools';
import { Surfaces } from '../ui/surfaces';
import { ICONS } from './icons';

export const source: Extension = {
  name: 'source',
  initialize(editor) {
    const panel = signal<PanelRef | undefined>(undefined);
    const surfaces = inject(Surfaces);
    const open = ({ SourceComponent }: Tools): void => {
      // An empty step before and after makes all the work in the source one step.
      const endStep = (): void => editor.transact(() => undefined);
      endStep();
      const ref = editor.openPanel(SourceComponent, { title: 'HTML source', position: 'content' });
      panel.set(ref);
      void ref.closed.then(() => {
        panel.set(undefined);
        endStep();
      });
    };
    editor.addButton({
      name: 'source',
      label: 'Source',
      icon: ICONS.source,
      allowReadonly: true,
      permission: 'source',
      active: () => panel() !== undefined,
      run: () => (panel() ? panel()?.close() : void surfaces.useTools(open)),
    });
  },
};
