import { Directive, ElementRef, effect, inject, input } from '@angular/core';
import { ɵsetHtml as setHtml } from 'ngx-quire/document';
import { ɵsanitizeSvg as sanitizeSvg } from 'ngx-quire/document/safe';

/** Shows the markup of an `<svg>`. */
@Directive({ selector: '[quireMarkupIcon]', host: { 'aria-hidden': 'true' } })
export class MarkupIconDirective {
  readonly quireMarkupIcon = input.required<string>();

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    effect(() => setHtml(host, sanitizeSvg(this.quireMarkupIcon())));
  }
}
