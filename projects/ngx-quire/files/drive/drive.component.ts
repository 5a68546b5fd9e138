import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  afterNextRender,
  computed,
  inject,
  input,
  signal,
} from '@angular/core';
import type { OnInit } from '@angular/core';
import { Editor, EditorTranslator, ɵpickFiles as pickFiles } from 'ngx-quire';
import { PICTURE_TYPES } from '../options';
import { checkFile } from '../uploads/check';
import { Sender } from '../uploads/sender';
import { Upload, explain } from '../uploads/upload';
import { UploadListComponent } from '../uploads/upload-list.component';
import { BrowserComponent } from './browser.component';
import { Listing, problemOf } from './listing';
import { DriveStoreToken } from './store';
import type { DriveEntry } from './store';

type Task =
  | { readonly kind: 'create' }
  | { readonly kind: 'rename' | 'move' | 'remove'; readonly entry: DriveEntry };

/** Browses and tidies the drive, and hands over the file that is chosen. */
@Component({
  selector: 'quire-drive',
  imports: [BrowserComponent, UploadListComponent],
  templateUrl: './drive.component.html',
  styleUrl: './rows.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DriveComponent implements OnInit {
  readonly pictures = input(false);
  readonly choose = input.required<(entry: DriveEntry) => void>();

  private readonly store = inject(DriveStoreToken);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  protected readonly editor = inject(Editor);
  protected readonly sender = inject(Sender);
  protected readonly translator = inject(EditorTranslator);

  protected readonly listing = new Listing((query) =>
    this.store.list({ ...query, pictures: this.pictures() }),
  );
  protected readonly task = signal<Task | undefined>(undefined);
  protected readonly subject = computed(() => {
    const task = this.task();
    return { name: task && 'entry' in task ? task.entry.name : '' };
  });
  protected readonly uploads = signal<readonly Upload[]>([]);
  /** Why a chosen file was not uploaded. It outlasts the reload that the others cause. */
  protected readonly refused = signal('');
  private isWorking = false;

  ngOnInit(): void {
    void this.listing.load();
  }

  protected begin(task: Task | undefined): void {
    this.task.set(task);
    this.listing.problem.set(undefined);
    this.focus(task ? 'form :is(input, button)' : '[aria-selected="true"]');
  }

  protected async finish(event: Event): Promise<void> {
    event.preventDefault();
    const task = this.task();
    if (!task || this.isWorking) return;
    const name = String(new FormData(event.target as HTMLFormElement).get('name') ?? '');
    this.isWorking = true;
    try {
      await this.carryOut(task, name);
      this.sender.forget();
      await this.listing.load();
      this.task.set(undefined);
      this.focus('[aria-selected="true"]');
    } catch (error) {
      this.listing.problem.set(problemOf(error));
    } finally {
      this.isWorking = false;
    }
  }

  /** An upload goes on if the dialog is closed. */
  protected async upload(): Promise<void> {
    const { options } = this.sender;
    const attachments = !this.pictures() && options.attachments;
    const files = await pickFiles(this.host, attachments === false ? PICTURE_TYPES : '', true);
    const folder = this.listing.folder();
    this.refused.set('');
    for (const file of files) {
      try {
        const follow = (): void => {
          if (upload.state() !== 'done') return;
          this.remove(upload);
          if (this.host.isConnected) void this.listing.load();
        };
        const upload: Upload = new Upload(
          await checkFile(file, { ...options, attachments }),
          this.sender,
          follow,
          folder,
        );
        this.uploads.update((others) => [...others, upload]);
        upload.start();
      } catch (error) {
        this.refused.set(explain(error, this.translator));
      }
    }
  }

  protected readonly remove = (upload: Upload): void => {
    upload.cancel();
    this.uploads.update((all) => all.filter((each) => each !== upload));
  };

  private carryOut(task: Task, name: string): Promise<unknown> {
    if (task.kind === 'create') return this.store.createFolder(this.listing.folder(), name);
    if (task.kind === 'rename') return this.store.rename(task.entry, name);
    return task.kind === 'move'
      ? this.store.move(task.entry, this.listing.folder())
      : this.store.remove(task.entry);
  }

  /** What had focus may have gone, and focus must stay in the dialog. */
  private focus(selector: string): void {
    if (!this.host.isConnected) return;
    const move = (): void => {
      const target =
        this.host.querySelector<HTMLElement>(selector) ?? this.host.querySelector('input');
      target?.focus();
      if (target instanceof HTMLInputElement) target.select();
    };
    afterNextRender(move, { injector: this.injector });
  }
}
