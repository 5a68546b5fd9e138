import { Injectable, inject } from '@angular/core';
import type { Editor, Extension } from 'ngx-quire';
import { icon } from './icon';

@Injectable({ providedIn: 'root' })
export class Account {
  readonly name = 'Ada Lovelace';
}

const PEN = icon('m4 16 1-4 8.5-8.5 3 3L8 15zm7.5-10.5 3 3M11 17h6');

@Injectable()
export class SignatureExtension implements Extension {
  readonly name = 'signature';
  private readonly account = inject(Account);

  initialize(editor: Editor): void {
    const run = (): void => editor.insertText(this.account.name);
    editor.addButton({ name: 'signature', label: 'Sign', icon: PEN, run });
    editor.addShortcut({ keys: 'Mod+Shift+E', run });
  }
}
