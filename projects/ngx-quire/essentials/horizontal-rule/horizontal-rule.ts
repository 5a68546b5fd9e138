import type { Provider } from '@angular/core';
import type { Extension } from 'ngx-quire';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import { provideExtension } from '../feature';

const horizontalRule: Extension = {
  name: 'horizontalRule',
  initialize(editor) {
    if (editor.singleLine) return;
    editor.addButton({
      name: 'horizontalRule',
      label: 'Horizontal rule',
      icon: icon('M3 10h14'),
      run: () => {
        if (editor.cleanHtml('<hr>').includes('<hr')) editor.insertHtml('<hr>');
        else editor.notify('This field does not allow that formatting.');
      },
    });
  },
};

/** A button that inserts `<hr>`. */
export function provideHorizontalRule(): Provider[] {
  return [provideExtension(horizontalRule)];
}
