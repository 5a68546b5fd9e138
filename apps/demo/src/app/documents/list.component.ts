import { DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ServerDocuments } from 'ngx-quire/remote';
import type { DocumentAccess, DocumentPage } from 'ngx-quire/remote';
import { EMPTY, catchError, map, merge, scan, switchMap } from 'rxjs';
import type { Observable } from 'rxjs';
import { Attempt } from './attempt';

type Changes = Readonly<Record<string, DocumentAccess | null>>;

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
        @for (each of documents(); track each.id) {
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
  host: { '(window:focus)': 'addNew()' },
})
export class ListComponent {
  private readonly server = inject(ServerDocuments);
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  protected readonly attempt = new Attempt();
  protected readonly page = signal<DocumentPage | undefined>(undefined);
  private readonly changes = toSignal(
    toObservable(this.page).pipe(
      switchMap((page) => merge(...(page?.documents ?? []).map(({ id }) => this.changesOf(id)))),
      scan((all: Changes, one) => ({ ...all, ...one }), {}),
    ),
  );
  protected readonly documents = computed(() =>
    (this.page()?.documents ?? []).flatMap((each) => {
      const now = this.changes()?.[each.id];
      return now === null ? [] : { ...each, ...now };
    }),
  );

  constructor() {
    this.load();
  }

  protected load(): void {
    void this.attempt.run(async () => {
      const { documents, next } = await this.server.list(this.page()?.next);
      this.page.set({
        documents: [...(this.page()?.documents ?? []), ...this.unlisted(documents)],
        next,
      });
    });
  }

  /** Those that were made or shared since the list was fetched. */
  protected addNew(): void {
    this.server.list().then(
      ({ documents }) =>
        this.page.update(
          (page) =>
            page && { ...page, documents: [...this.unlisted(documents), ...page.documents] },
        ),
      () => undefined,
    );
  }

  protected create(): void {
    void this.attempt.run(async () => {
      const { id } = await this.server.create('Untitled');
      await this.router.navigate([id], { relativeTo: this.route });
    });
  }

  private unlisted(documents: DocumentPage['documents']): DocumentPage['documents'] {
    return documents.filter(({ id }) => !this.page()?.documents.some((each) => each.id === id));
  }

  /** A row past the number that a page can watch stays as it was listed. */
  private changesOf(id: string): Observable<Changes> {
    return this.server.watch(id).pipe(
      map((access) => ({ [id]: access })),
      catchError(() => EMPTY),
    );
  }
}
