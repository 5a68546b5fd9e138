import { signal } from '@angular/core';
import type { Editor } from 'ngx-quire';
import { ɵPENDING as PENDING, escapeHtml } from 'ngx-quire/document';
import { isPicture } from './check';
import type { UploadCounts } from './editor-uploads';
import type { Sender } from './sender';
import { Upload } from './upload';

/**
 * The one `data:` picture that TinyMCE leaves alone. It would swap any other, or a `blob:`, for a
 * copy of its own, even after the upload is done. So the preview is the `srcset`.
 */
export const BLANK =
  'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';

/** The pictures and links in one editor that stand for uploads. */
export class Placeholders {
  /** Those that are in the text, and not done. One that is deleted goes on unseen, for undo. */
  readonly shown = signal<readonly Upload[]>([]);

  private readonly uploads = new Map<string, Upload>();
  private readonly previews = new Map<Upload, string>();
  private readonly observer = new MutationObserver(() => this.refresh());
  private preparing = 0;

  constructor(
    private readonly editor: Editor,
    private readonly sender: Sender,
    private readonly onChanged: (counts: UploadCounts, hasSettled: boolean) => void,
  ) {}

  /** Returns the attribute that makes an element this file's placeholder. The upload starts when that appears. */
  register(file: File): string {
    const key = crypto.getRandomValues(new Uint32Array(2)).join('-');
    this.uploads.set(
      key,
      new Upload(file, this.sender, () => queueMicrotask(() => this.refresh())),
    );
    this.observer.observe(this.editor.root, { childList: true, subtree: true });
    return `${PENDING}="${key}"`;
  }

  /** Returns false if the editor would not take them all, as under content rules. */
  insert(files: readonly File[], put: (html: string) => void): boolean {
    const markers = files.map((file) => this.register(file));
    const markup = files.map((file, index) =>
      isPicture(file)
        ? `<img src="${BLANK}" alt="" ${markers[index]}>`
        : `<a href="#" ${markers[index]}>${escapeHtml(file.name)}</a>`,
    );
    this.editor.transact(() => {
      put(markup.join(' '));
      this.refresh();
    });
    return markers.every((marker) => this.editor.root.querySelector(`[${marker}]`));
  }

  /** Counts as an upload already, so that no submit slips in before the placeholders do. */
  async whilePreparing(work: () => Promise<void>): Promise<void> {
    this.preparing++;
    this.report(false);
    await work().finally(() => {
      this.preparing--;
      this.report(false);
    });
  }

  remove(upload: Upload): void {
    upload.cancel();
    this.editor.transact(() => {
      for (const [element, own] of this.present()) {
        if (own !== upload) continue;
        const line = element.parentElement;
        element.remove();
        if (line && !line.textContent && !line.firstElementChild)
          line.append(line.ownerDocument.createElement('br'));
      }
    });
    this.editor.focus();
  }

  /** For when the content that they were in has gone. */
  clear(): void {
    this.observer.disconnect();
    const all = [...this.uploads.values()];
    this.uploads.clear();
    all.forEach((upload) => upload.cancel());
    this.previews.forEach((preview) => URL.revokeObjectURL(preview));
    this.previews.clear();
    if (all.length === 0) return;
    this.shown.set([]);
    this.report(false);
  }

  private present(): [Element, Upload, string][] {
    return [...this.editor.root.querySelectorAll(`[${PENDING}]`)].flatMap(
      (element): [Element, Upload, string][] => {
        const key = element.getAttribute(PENDING) ?? '';
        const upload = this.uploads.get(key);
        return upload ? [[element, upload, key]] : [];
      },
    );
  }

  /** Brings the text in line with the uploads, after either has changed. */
  private refresh(): void {
    if (this.uploads.size === 0) return;
    const shown = new Set<Upload>();
    let hasSettled = false;
    for (const [element, upload, key] of this.present()) {
      if (upload.state() === 'new') upload.start();
      const isImage = element.localName === 'img';
      if (upload.state() === 'done') {
        this.editor.settle(
          key,
          isImage ? { src: upload.address, srcset: null } : { href: upload.address },
        );
        hasSettled = true;
      } else {
        shown.add(upload);
        if (isImage && !element.hasAttribute('srcset'))
          element.setAttribute('srcset', this.previewOf(upload));
      }
    }
    const before = this.shown();
    if (before.length !== shown.size || before.some((each) => !shown.has(each)))
      this.shown.set([...shown]);
    this.report(hasSettled);
  }

  private previewOf(upload: Upload): string {
    const preview = this.previews.get(upload) ?? URL.createObjectURL(upload.file);
    this.previews.set(upload, preview);
    return preview;
  }

  private report(hasSettled: boolean): void {
    const failed = this.shown().filter((upload) => upload.state() === 'failed').length;
    this.onChanged({ running: this.shown().length - failed + this.preparing, failed }, hasSettled);
  }
}
