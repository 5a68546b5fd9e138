import { Injectable } from '@angular/core';
import type { Editor, Extension } from 'ngx-quire';

@Injectable()
export class SpellingExtension implements Extension {
  readonly name = 'spelling';

  initialize(_editor: Editor): void {
    return undefined;
  }
}
