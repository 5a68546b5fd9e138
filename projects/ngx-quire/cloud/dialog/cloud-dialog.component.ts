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
  untracked,
} from '@angular/core';
import type { OnInit } from '@angular/core';
import { Editor, EditorTranslator, PanelRef } from 'ngx-quire';
import { ɵpickFiles as pickFiles } from 'ngx-quire/private';
import {
  ɵBrowserComponent as BrowserComponent,
  ɵListing as Listing,
  ɵUploadListComponent as UploadListComponent,
  ɵUploadTray as UploadTray,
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
export class CloudDialogComponent implements OnInit {
  readonly visit = input.required<Visit>();

  private readonly editor = inject(Editor);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly destroyRef = inject(DestroyRef);
  protected readonly tray = inject(UploadTray);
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
  protected readonly uploads = computed(() => this.tray.uploadsTo(this.visit().provider));
  /** An earlier opening of the dialog may have started others. */
  private readonly ownFiles = new Set<File>();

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

  ngOnInit(): void {
    const stop = this.tray.watch(this.visit().provider, ({ file }) => {
      if (!this.ownFiles.has(file) && this.visit().account()) void this.listing.load();
    });
    this.destroyRef.onDestroy(stop);
  }

  protected async upload(): Promise<void> {
    const { editor, send } = this;
    const target = this.visit().provider;
    const files = await pickFiles(this.host, '', true);
    for (const file of files) {
      this.ownFiles.add(file);
      this.tray.start({ file, folder: this.listing.folder(), sender: { send }, target, editor });
    }
  }

  protected signOut(): void {
    this.uploads().forEach(this.tray.remove);
    void this.visit().signOut();
    this.panel.close();
  }

  private readonly send = async ({ folder = '', ...request }: UploadRequest): Promise<string> => {
    const entry = await this.visit().use((account) => account.upload({ ...request, folder }));
    // In its place among many, it might not be on the first page.
    if (folder === this.listing.folder()) this.listing.showFirst(entry);
    return entry.id;
  };
}
