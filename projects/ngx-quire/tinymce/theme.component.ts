import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

/** The element that TinyMCE is built in. It carries the styles that fit TinyMCE into the field. */
@Component({
  selector: 'quire-tinymce',
  template: '<div class="quire-tinymce-toolbar"></div>',
  styleUrl: './theme.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TinyMceThemeComponent {}
