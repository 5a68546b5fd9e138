import { Injectable } from '@angular/core';
import type { Editor, Extension } from 'ngx-quire';
import { icon } from './icon';

const PHRASES = ['Thank you for your patience.', 'Please reply by Friday.', 'With best wishes,'];

@Injectable()
export class PhrasesExtension implements Extension {
  readonly name = 'phrases';

  initialize(editor: Editor): void {
    editor.addMenu({
      name: 'phrases',
      label: 'Phrases',
      icon: icon('M3 4h14v10H9l-4 3v-3H3zm4 3.5h6m-6 3h4'),
      items: PHRASES.map((label) => ({ label, run: () => editor.insertText(label) })),
    });
    editor.addContextMenuItem({
      label: 'Make upper case',
      enabled: () => !editor.getRange().collapsed,
      run: () => editor.insertText(editor.getRange().toString().toUpperCase()),
    });
  }
}
