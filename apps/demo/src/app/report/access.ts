import { Injectable, computed, signal } from '@angular/core';
import type { Access, PermissionTable } from 'ngx-quire/workflow';

type Role = 'author' | 'approver' | 'reader';
type State = 'draft' | 'approved';

export const PERMISSIONS: PermissionTable<Role, State, 'approve' | 'reopen'> = {
  author: { draft: ['edit', 'source'], approved: ['reopen', 'pdf'], '*': ['print', 'fullscreen'] },
  approver: { draft: ['approve'], approved: ['reopen'], '*': ['print', 'pdf', 'fullscreen'] },
  reader: { approved: ['print', 'pdf'], '*': ['fullscreen'] },
};

/** Stands in for a sign-in and for the report's record. */
@Injectable({ providedIn: 'root' })
export class ReportAccess {
  readonly role = signal('author');
  readonly state = signal<State>('draft');
  readonly access = computed((): Access => ({ role: this.role(), state: this.state() }));
}
