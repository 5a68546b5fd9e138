import type { Provider } from '@angular/core';
import { ExtensionToken } from 'ngx-quire';
import type { Extension } from 'ngx-quire';

export const provideExtension = (useValue: Extension): Provider => ({
  provide: ExtensionToken,
  useValue,
  multi: true,
});
