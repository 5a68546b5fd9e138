import type { Provider } from '@angular/core';
import { ɵEMBED_HOSTS as EMBED_HOSTS } from 'ngx-quire/private';

/** Sets the hosts whose iframes are kept, in place of YouTube and Vimeo. */
export function provideEmbedHosts(hosts: readonly string[]): Provider[] {
  return [{ provide: EMBED_HOSTS, useValue: hosts }];
}
