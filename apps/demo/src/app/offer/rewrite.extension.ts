import { Injectable } from '@angular/core';
import type { Editor, Extension } from 'ngx-quire';

@Injectable()
export class RewriteExtension implements Extension {
  readonly name = 'rewrite';

  initialize(_editor: Editor): void {
    return undefined;
  }
}
