import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  Injector,
  afterNextRender,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import { Editor, EditorTranslator, PanelRef } from 'ngx-quire';
import { ɵpickFiles as pickFiles } from 'ngx-quire/private';
import { isSafeLink } from 'ngx-quire/document';
import { DriveComponent } from '../drive/drive.component';
import { DriveStoreToken } from '../drive/store';
import type { DriveEntry } from '../drive/store';
import { PICTURE_TYPES } from '../options';
import { checkFile } from '../uploads/check';
import { Sender } from '../uploads/sender';
import { Upload, explain } from '../uploads/upload';
import { UploadListComponent } from '../uploads/upload-list.component';

export interface PictureDetails {
  readonly src: string;
  /** `''` for a decorative picture, and `null` for one that nobody has described. */
  readonly alt: string | null;
  /** In pixels. `''` for the picture's own. */
  readonly width: string;
  readonly height: string;
  /** Whether width and height are in other proportions than the picture. */
  readonly isStretched?: boolean;
}

const MAX_SIDE = 10_000;

/** Nothing is uploaded or changed before "Apply". */
@Component({
  selector: 'quire-picture-dialog',
  imports: [DriveComponent, UploadListComponent],
  templateUrl: './picture-dialog.component.html',
  styleUrl: './picture-dialog.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PictureDialogComponent {
  readonly picture = input.required<PictureDetails>();

  protected readonly ref = inject<PanelRef<PictureDetails>>(PanelRef);
  protected readonly translator = inject(EditorTranslator);
  protected readonly hasGallery = !!inject(DriveStoreToken, { optional: true });
  private readonly editor = inject(Editor);
  private readonly sender = inject(Sender);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);

  protected readonly address = linkedSignal(() => this.picture().src);
  protected readonly chosen = signal<{ file: File; preview: string } | undefined>(undefined);
  protected readonly preview = computed(() => this.chosen()?.preview ?? this.address());
  protected readonly alt = linkedSignal(() => this.picture().alt ?? '');
  protected readonly isDecorative = linkedSignal(() => this.picture().alt === '');
  protected readonly size = linkedSignal(() => ({
    width: this.picture().width,
    height: this.picture().height,
  }));
  protected readonly natural = signal<{ width: number; height: number } | undefined>(undefined);
  protected readonly isLocked = linkedSignal(() => !this.picture().isStretched);
  protected readonly isBrowsing = signal(false);
  protected readonly problem = signal('');
  protected readonly uploads = signal<readonly Upload[]>([]);

  constructor() {
    inject(DestroyRef).onDestroy(() => {
      // A click beside the dialog closes it too, and may not have meant that.
      if (this.uploads()[0]?.state() === 'running') this.editor.notify('The upload was cancelled.');
      this.setSource('');
    });
  }

  protected setSource(address: string, file?: File): void {
    this.stopUpload();
    URL.revokeObjectURL(this.chosen()?.preview ?? '');
    this.chosen.set(file && { file, preview: URL.createObjectURL(file) });
    this.address.set(address.trim());
    this.problem.set('');
  }

  protected async pick(): Promise<void> {
    const [file] = await pickFiles(this.host, PICTURE_TYPES, false);
    try {
      if (file)
        this.setSource('', await checkFile(file, { ...this.sender.options, attachments: false }));
    } catch (error) {
      this.problem.set(explain(error, this.translator));
    }
  }

  protected browse(isBrowsing: boolean): void {
    this.isBrowsing.set(isBrowsing);
    afterNextRender(
      () =>
        this.host
          .querySelector<HTMLElement>('[type="search"], [name="alt"]:enabled, [type="submit"]')
          ?.focus(),
      {
        injector: this.injector,
      },
    );
  }

  protected readonly take = ({ address = '' }: DriveEntry): void => {
    this.setSource(address);
    this.browse(false);
  };

  protected measure({ naturalWidth: width, naturalHeight: height }: HTMLImageElement): void {
    this.natural.set({ width, height });
    if (this.preview() !== this.picture().src) this.resize('width', this.size().width);
  }

  protected resize(side: 'width' | 'height', value: string): void {
    const [natural, other] = [this.natural(), side === 'width' ? 'height' : 'width'] as const;
    const follower =
      natural &&
      value &&
      String(Math.max(Math.round((+value * natural[other]) / natural[side]), 1));
    this.size.update((size) => ({
      ...size,
      [side]: value,
      ...(this.isLocked() && { [other]: follower ?? '' }),
    }));
  }

  protected readonly stopUpload = (): void => {
    this.uploads().forEach((upload) => upload.cancel());
    this.uploads.set([]);
  };

  protected submit(event: Event): void {
    event.preventDefault();
    const problem = this.findProblem();
    this.problem.set(problem && this.translator.translate(problem));
    const file = this.chosen()?.file;
    if (problem) return;
    if (!file) return this.finish(this.address());
    const upload: Upload =
      this.uploads()[0] ??
      new Upload(
        file,
        { send: (request) => this.sender.send(request, this.editor) },
        () => upload.state() === 'done' && this.finish(upload.address),
      );
    this.uploads.set([upload]);
    upload.start();
  }

  private findProblem(): string {
    const address = this.address();
    if (!this.preview()) return 'Choose a picture, or enter its address.';
    if (!isSafeLink(address) && !address.startsWith('data:image/'))
      return 'Enter the web address of a picture.';
    if (!this.isDecorative() && !this.alt().trim())
      return 'Describe the picture, or mark it as decorative.';
    const isSide = (side: string): boolean =>
      !side || (/^\d+$/.test(side) && +side >= 1 && +side <= MAX_SIDE);
    return Object.values(this.size()).every(isSide) ? '' : 'Enter a whole number from 1 to 10,000.';
  }

  private finish(src: string): void {
    const alt = this.isDecorative() ? '' : this.alt().trim();
    this.ref.close({ src, alt, ...this.size(), isStretched: !this.isLocked() });
  }
}
