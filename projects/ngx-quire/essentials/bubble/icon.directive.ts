import { Directive, ElementRef, effect, inject, input } from '@angular/core';
import { ɵsetHtml as setHtml } from 'ngx-quire/document';

/** Draws one of Quire's own icons. The markup is not sanitised. */
@Directive({
  selector: '[quireIcon]',
  host: { class: 'quire-bubble-icon', 'aria-hidden': 'true' },
})
export class IconDirective {
  readonly quireIcon = input.required<string>();

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    effect(() => setHtml(host, this.quireIcon()));
  }
}
