import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

/** Brings the styles, which Angular gives the app's nonce and puts in its shadow roots. */
@Component({
  selector: 'quire-toolbar-styles',
  template: '',
  styleUrl: './toolbar.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ToolbarStylesComponent {}
