import { DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ServerDocuments } from 'ngx-quire/remote';
import type { DocumentPage } from 'ngx-quire/remote';
import { Attempt } from './attempt';

@Component({
  selector: 'demo-list',
  imports: [DatePipe, RouterLink],
  template: `
    <div class="row heading">
      <h1>Documents</h1>
      <button type="button" class="primary" [disabled]="attempt.isBusy()" (click)="create()">
        New document
      </button>
    </div>
    @if (attempt.problem(); as problem) {
      <p class="error" role="alert">{{ problem }}</p>
    }
    @if (page(); as page) {
      <ul class="documents">
        @for (each of page.documents; track each.id) {
          <li class="row">
            <a [routerLink]="each.id">{{ each.title }}</a>
            @if (each.state === 'approved') {
              <span class="chip good">approved</span>
            }
            @if (each.isEncrypted) {
              <span class="chip">encrypted</span>
            }
            <span class="chip">{{ each.role }}</span>
            <span class="option">{{ each.updatedAt | date: 'MMM d, HH:mm' }}</span>
          </li>
        } @empty {
          <li class="hint">Nothing here yet. Make a document, or have one shared with you.</li>
        }
      </ul>
      @if (page.next) {
        <div class="row"><button type="button" (click)="load()">Show more</button></div>
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListComponent {
  private readonly server = inject(ServerDocuments);
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  protected readonly attempt = new Attempt();
  protected readonly page = signal<DocumentPage | undefined>(undefined);

  constructor() {
    this.load();
  }

  protected load(): void {
    void this.attempt.run(async () => {
      const { documents, next } = await this.server.list(this.page()?.next);
      this.page.set({ documents: [...(this.page()?.documents ?? []), ...documents], next });
    });
  }

  protected create(): void {
    void this.attempt.run(async () => {
      const { id } = await this.server.create('Untitled');
      await this.router.navigate([id], { relativeTo: this.route });
    });
  }
}
