import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

/** The element that Froala is built in. It carries the styles that fit Froala into the field. */
@Component({
  selector: 'quire-froala',
  template: '',
  styleUrl: './theme.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FroalaThemeComponent {}
