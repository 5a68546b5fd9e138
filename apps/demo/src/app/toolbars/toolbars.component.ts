import { ChangeDetectionStrategy, Component } from '@angular/core';

@Component({
  selector: 'demo-toolbars',
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ToolbarsComponent {}
