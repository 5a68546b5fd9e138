import {
  ChangeDetectionStrategy,
  Component,
  Injectable,
  effect,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { EditorComponent } from 'ngx-quire';
import { provideAuthoring } from 'ngx-quire/authoring';
import { EditorUploads, provideFiles } from 'ngx-quire/files';
import { DOCUMENT_PERMISSIONS, ServerAccount, ServerDocuments } from 'ngx-quire/remote';
import type { DocumentSummary } from 'ngx-quire/remote';
import { AutosaveDirective, EditorPermissions, providePermissions } from 'ngx-quire/workflow';
import type { AutosaveDocument } from 'ngx-quire/workflow';
import { Attempt } from './attempt';
import { SharingComponent } from './sharing.component';

/** Apart from the page, so that the permissions, which the page injects, can read it. */
@Injectable()
class OpenDocument {
  readonly summary = signal<DocumentSummary | undefined>(undefined);
}

@Component({
  selector: 'demo-document',
  imports: [AutosaveDirective, EditorComponent, ReactiveFormsModule, RouterLink, SharingComponent],
  templateUrl: './document.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    OpenDocument,
    provideAuthoring(),
    provideFiles({ downscaleTo: 2400 }),
    providePermissions({ table: DOCUMENT_PERMISSIONS, access: () => inject(OpenDocument).summary }),
  ],
})
export class DocumentComponent {
  private readonly server = inject(ServerDocuments);
  private readonly account = inject(ServerAccount);
  private readonly uploads = inject(EditorUploads);
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly autosave = viewChild(AutosaveDirective);

  protected readonly summary = inject(OpenDocument).summary;
  protected readonly permissions = inject(EditorPermissions);
  protected readonly attempt = new Attempt();
  protected readonly body = new FormControl('');
  protected readonly loaded = signal<AutosaveDocument | undefined>(undefined);

  constructor() {
    this.route.params
      .pipe(takeUntilDestroyed())
      .subscribe(({ id }) => void this.attempt.run(() => this.load(id)));
    // The reason may be a new role.
    effect(() => this.autosave()?.state() === 'failed' && this.refresh());
  }

  async mayLeave(): Promise<boolean> {
    if (
      this.uploads.running() + this.uploads.failed() > 0 &&
      !confirm('Some files are not uploaded. Leave without them?')
    )
      return false;
    await this.autosave()?.save();
    return true;
  }

  protected refresh(): void {
    const id = this.loaded()?.id ?? '';
    this.server.get(id).then(
      (summary) => id === this.loaded()?.id && this.summary.set(summary),
      () => undefined,
    );
  }

  protected rename(id: string, title: string): void {
    void this.attempt.run(async () =>
      this.summary.set(await this.server.rename(id, title.trim() || 'Untitled')),
    );
  }

  protected setState(id: string, state: string): void {
    void this.attempt.run(async () => {
      const isWhole =
        state === 'draft' || ((await this.uploads.whenDone()) && (await this.autosave()?.save()));
      if (!isWhole) throw new Error('Not everything is saved yet. See the message under the text.');
      this.summary.set(await this.server.setState(id, state));
    });
  }

  protected remove({ id, title }: DocumentSummary): void {
    if (!confirm(`Delete "${title}" for everyone?`)) return;
    void this.attempt.run(async () => {
      await this.server.remove(id);
      await this.router.navigate(['..'], { relativeTo: this.route });
    });
  }

  private async load(id: string): Promise<void> {
    this.summary.set(undefined);
    const document = await this.server.get(id);
    this.body.reset(document.html);
    this.loaded.set({ id, version: document.version, user: this.account.user()?.id });
    this.summary.set(document);
  }
}
