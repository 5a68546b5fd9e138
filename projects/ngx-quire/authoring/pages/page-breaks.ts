import type { Provider } from '@angular/core';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import type { Extension } from 'ngx-quire';
import { provideAll } from '../feature';

const pageBreak: Extension = {
  name: 'pageBreak',
  initialize(editor) {
    if (editor.singleLine) return;
    const run = (): void => void editor.execute('pageBreak');
    editor.addCommand({
      name: 'pageBreak',
      run: () => {
        // Before the selection, which stays.
        const caret = editor.getRange();
        caret.collapse(true);
        editor.setSelection(caret);
        editor.insertHtml('<hr class="quire-page-break">');
      },
    });
    const shortcut = 'Mod+Enter';
    editor.addShortcut({ keys: shortcut, run });
    editor.addButton({
      shortcut,
      name: 'pageBreak',
      label: 'Page break',
      icon: icon('M5 2.5v4h10v-4M5 17.5v-4h10v4M2.5 10h2m2.4 0h2m2.2 0h2m2.4 0h2'),
      run,
    });
  },
};

export function providePageBreaks(): Provider[] {
  return provideAll(pageBreak);
}
