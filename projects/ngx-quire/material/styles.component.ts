import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

@Component({
  template: '',
  styleUrl: './styles.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MatEditorStylesComponent {}
