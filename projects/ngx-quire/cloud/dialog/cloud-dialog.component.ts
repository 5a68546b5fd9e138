import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  afterRenderEffect,
  computed,
  effect,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import { Editor, EditorTranslator, PanelRef, ɵpickFiles as pickFiles } from 'ngx-quire';
import {
  ɵBrowserComponent as BrowserComponent,
  ɵListing as Listing,
  ɵUpload as Upload,
  ɵUploadListComponent as UploadListComponent,
} from 'ngx-quire/files';
import type { UploadRequest } from 'ngx-quire/files';
import { InsertFormComponent } from './insert-form.component';
import type { Visit } from './visit';

/** Signs in, shows the account's files, and asks how to insert the one that is chosen. */
@Component({
  selector: 'quire-cloud-dialog',
  imports: [BrowserComponent, InsertFormComponent, UploadListComponent],
  templateUrl: './cloud-dialog.component.html',
  styleUrl: './cloud-dialog.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CloudDialogComponent {
  readonly visit = input.required<Visit>();

  private readonly editor = inject(Editor);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly destroyRef = inject(DestroyRef);
  protected readonly panel = inject(PanelRef);
  protected readonly translator = inject(EditorTranslator);

  protected readonly isPicker = computed(() => 'pick' in this.visit().provider);
  protected readonly step = computed(() => {
    const { account, chosen } = this.visit();
    if (chosen() && (account() || this.isPicker())) return 'insert';
    return account() ? 'browse' : 'wait';
  });
  protected readonly listing = new Listing(({ search, ...query }) =>
    this.visit().use((account) => (search ? account.search(search, query) : account.browse(query))),
  );
  protected readonly uploads = signal<readonly Upload[]>([]);

  constructor() {
    effect(() => this.visit().account() && untracked(() => this.listing.load()));
    // What had focus goes with each step, and focus must stay in the dialog.
    afterRenderEffect(() => {
      this.step();
      const targets = ['[aria-selected="true"]', ':checked', 'input', 'button'];
      const found = targets.map((each) => this.host.querySelector<HTMLElement>(each));
      found.find(Boolean)?.focus();
    });
  }

  protected async upload(): Promise<void> {
    const files = await pickFiles(this.host, '', true);
    const folder = this.listing.folder();
    for (const file of files) {
      const upload: Upload = new Upload(
        file,
        { send: this.send },
        () => this.follow(upload),
        folder,
      );
      this.uploads.update((others) => [...others, upload]);
      upload.start();
    }
  }

  protected readonly remove = (upload: Upload): void => {
    upload.cancel();
    this.uploads.update((all) => all.filter((each) => each !== upload));
  };

  protected signOut(): void {
    this.uploads().forEach(this.remove);
    void this.visit().signOut();
    this.panel.close();
  }

  private readonly send = async ({ folder = '', ...request }: UploadRequest): Promise<string> => {
    const entry = await this.visit().use((account) => account.upload({ ...request, folder }));
    // In its place among many, it might not be on the first page.
    if (folder === this.listing.folder()) this.listing.showFirst(entry);
    return entry.id;
  };

  /** An upload goes on when the dialog has closed, and must not fail unseen. */
  private follow(upload: Upload): void {
    const error = upload.error();
    if (upload.state() === 'done') this.remove(upload);
    else if (error && this.destroyRef.destroyed)
      this.editor.notify(error.message, error.details.params);
  }
}
