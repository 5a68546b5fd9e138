import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

/** Brings the styles that the field and an editor without one share, so that they are bundled once. */
@Component({
  selector: 'quire-styles',
  template: '',
  styleUrls: ['./base.css', '../content/content.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { hidden: '' },
})
export class StylesComponent {}
