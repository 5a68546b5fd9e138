import { Injectable } from '@angular/core';
import type { Editor, Extension } from 'ngx-quire';

@Injectable()
export class SlashExtension implements Extension {
  readonly name = 'slash';

  initialize(_editor: Editor): void {
    return undefined;
  }
}
