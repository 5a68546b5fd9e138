import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  effect,
  inject,
  input,
} from '@angular/core';
import type { ButtonIcon } from 'ngx-quire';

/** Shows a button's icon, 20 pixels square and in the colour of the text. */
@Component({
  selector: 'quire-icon',
  template: '',
  styles: `
    :host {
      display: inline-grid;
      flex: none;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      width: 20px;
      height: 20px;
      vertical-align: middle;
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
