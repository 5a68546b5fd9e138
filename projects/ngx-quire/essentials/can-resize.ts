import { inject } from '@angular/core';
import { ɵBEHAVIOUR as BEHAVIOUR } from 'ngx-quire/private';

/** What `resize` of `provideBehaviour` says. Needs an injection context. */
export function canResize(kind: 'pictures' | 'tables'): boolean {
  const resize = inject(BEHAVIOUR, { optional: true })?.resize;
  return resize !== false && resize?.[kind] !== false;
}
