import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { DOCUMENT_PERMISSIONS, ServerDocuments } from 'ngx-quire/remote';
import type { Collaborator } from 'ngx-quire/remote';
import { EditorPermissions } from 'ngx-quire/workflow';
import { Attempt } from './attempt';

@Component({
  selector: 'demo-sharing',
  template: `
    <h2 class="caption">People</h2>
    @for (person of people(); track person.id) {
      <div class="row person">
        <span
          >{{ person.name }} <small class="option">{{ person.email }}</small></span
        >
        @if (permissions.can('share')) {
          <select
            #own
            [attr.aria-label]="'Role of ' + person.name"
            (change)="change(person.id, own.value); own.value = person.role"
          >
            @for (role of roles; track role) {
              <option [selected]="role === person.role">{{ role }}</option>
            }
            <option value="">remove</option>
          </select>
        } @else {
          <span class="chip">{{ person.role }}</span>
        }
      </div>
    }
    @if (permissions.can('share')) {
      <form class="row" (submit)="$event.preventDefault(); invite(email, role.value)">
        <input #email type="email" required aria-label="Share with" placeholder="Email address" />
        <select #role aria-label="Their role">
          @for (role of roles; track role) {
            <option [selected]="role === 'editor'">{{ role }}</option>
          }
        </select>
        <button type="submit">Share</button>
      </form>
    }
    @if (attempt.problem(); as problem) {
      <p class="error" role="alert">{{ problem }}</p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card' },
})
export class SharingComponent {
  readonly documentId = input.required<string>();
  readonly people = input.required<readonly Collaborator[]>();

  private readonly server = inject(ServerDocuments);
  protected readonly permissions = inject(EditorPermissions);
  protected readonly attempt = new Attempt();
  protected readonly roles = Object.keys(DOCUMENT_PERMISSIONS);

  protected invite(email: HTMLInputElement, role: string): void {
    void this.attempt.run(async () => {
      await this.server.share(this.documentId(), email.value, role);
      email.value = '';
    });
  }

  protected change(userId: string, role: string): void {
    const id = this.documentId();
    void this.attempt.run(() =>
      role ? this.server.share(id, userId, role) : this.server.unshare(id, userId),
    );
  }
}
