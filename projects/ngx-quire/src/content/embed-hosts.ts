import { InjectionToken } from '@angular/core';
import type { Provider } from '@angular/core';

export const EMBED_HOSTS = new InjectionToken<readonly string[]>('EMBED_HOSTS', {
  factory: () => ['www.youtube.com', 'www.youtube-nocookie.com', 'player.vimeo.com'],
});

/** Sets the hosts whose iframes are kept, in place of YouTube and Vimeo. */
export function provideEmbedHosts(hosts: readonly string[]): Provider[] {
  return [{ provide: EMBED_HOSTS, useValue: hosts }];
}
