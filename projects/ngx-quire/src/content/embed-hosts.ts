import { InjectionToken } from '@angular/core';
import type { Provider } from '@angular/core';
import { ɵDEFAULT_EMBED_HOSTS as DEFAULT_EMBED_HOSTS } from 'ngx-quire/document/text';

export const EMBED_HOSTS = new InjectionToken<readonly string[]>('EMBED_HOSTS', {
  factory: () => DEFAULT_EMBED_HOSTS,
});

/** Sets the hosts whose iframes are kept, in place of YouTube and Vimeo. */
export function provideEmbedHosts(hosts: readonly string[]): Provider[] {
  return [{ provide: EMBED_HOSTS, useValue: hosts }];
}
