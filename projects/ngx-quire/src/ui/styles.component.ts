import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

/** Brings the styles that the field, the view and an editor without a field share, so that they are bundled once. */
@Component({
  selector: 'quire-styles',
  template: '',
  styleUrls: ['./base.css', '../content/content.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { hidden: '' },
})
export class StylesComponent {}
