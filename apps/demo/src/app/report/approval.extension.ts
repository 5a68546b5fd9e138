import { Injectable, inject } from '@angular/core';
import type { Editor, Extension } from 'ngx-quire';
import { ReportAccess } from './access';

/** Two buttons with permissions of the app's own. */
@Injectable()
export class ApprovalExtension implements Extension {
  readonly name = 'approval';
  private readonly report = inject(ReportAccess);

  initialize(editor: Editor): void {
    editor.addButton({
      name: 'approve',
      label: 'Approve',
      permission: 'approve',
      allowReadonly: true,
      run: () => this.report.state.set('approved'),
    });
    editor.addButton({
      name: 'reopen',
      label: 'Reopen',
      permission: 'reopen',
      allowReadonly: true,
      run: () => this.report.state.set('draft'),
    });
  }
}
