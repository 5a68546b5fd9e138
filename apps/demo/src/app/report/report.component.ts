import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { EditorComponent, provideExtensions } from 'ngx-quire';
import { provideAuthoring } from 'ngx-quire/authoring';
import {
  AutosaveDirective,
  AutosaveStoreToken,
  EditorPermissions,
  providePermissions,
} from 'ngx-quire/workflow';
import { PERMISSIONS, ReportAccess } from './access';
import { ApprovalExtension } from './approval.extension';
import { HOUSE_STYLE } from './house-style';
import { ReportStore } from './report-store';

@Component({
  selector: 'demo-report',
  imports: [AutosaveDirective, EditorComponent, ReactiveFormsModule],
  templateUrl: './report.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    provideAuthoring(HOUSE_STYLE),
    providePermissions({ table: PERMISSIONS, access: () => inject(ReportAccess).access }),
    provideExtensions(ApprovalExtension),
    { provide: AutosaveStoreToken, useExisting: ReportStore },
  ],
})
export class ReportComponent {
  protected readonly report = inject(ReportAccess);
  protected readonly permissions = inject(EditorPermissions);
  protected readonly store = inject(ReportStore);

  private readonly stored = this.store.load();
  protected readonly document = { id: 'river-survey', version: this.stored.version };
  protected readonly body = new FormControl(this.stored.html);

  protected readonly roles = ['author', 'approver', 'reader', 'stranger'];
  protected readonly actions = [
    'edit',
    'source',
    'print',
    'pdf',
    'fullscreen',
    'approve',
    'reopen',
  ];
}
