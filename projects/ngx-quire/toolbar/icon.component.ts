import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  effect,
  inject,
  input,
} from '@angular/core';
import type { ButtonIcon } from 'ngx-quire';

/** Shows a button's icon, in the colour of the text. It takes 24 pixels square, as a Material icon does. */
@Component({
  selector: 'quire-icon',
  template: '',
  styles: `
    :host {
      display: inline-grid;
      flex: none;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      box-sizing: border-box;
      width: 24px;
      height: 24px;
      padding: 2px;
      vertical-align: top;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IconComponent {
  readonly icon = input.required<ButtonIcon | undefined>();

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    effect(() => {
      const svg = this.icon()?.create();
      host.firstChild?.remove();
      if (!svg) return;
      svg.style.width = svg.style.height = '100%';
      if (!svg.hasAttribute('fill')) svg.style.fill = 'currentColor';
      host.append(svg);
    });
  }
}
