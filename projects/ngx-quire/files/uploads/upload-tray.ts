import { ErrorHandler, Injectable, NgZone, inject, signal, untracked } from '@angular/core';
import type { Editor, PanelRef } from 'ngx-quire';
import { UploadTally } from './editor-uploads';
import type { Sender } from './sender';
import { Upload } from './upload';
import { UploadListComponent } from './upload-list.component';

export interface TrayRequest {
  readonly file: File;
  readonly folder: string;
  readonly sender: Pick<Sender, 'send'>;
  /** Stands for the drive or the service that the file goes to. */
  readonly target: object;
  readonly editor: Editor;
}

interface Watcher {
  readonly target: object;
  readonly onDone: (upload: Upload) => void;
}

/**
 * The uploads that dialogs start, which outlive them. Each stays in sight until it is done or
 * removed: in a dialog for its target, or else in a bar under the text.
 */
@Injectable()
export class UploadTray {
  private readonly requests = signal<ReadonlyMap<Upload, TrayRequest>>(new Map());
  private readonly watchers = signal<readonly Watcher[]>([]);
  private readonly editors = signal<readonly Editor[]>([]);
  private readonly bars = new Map<Editor, PanelRef>();
  private readonly tally = inject(UploadTally, { optional: true });
  private errorHandler?: ErrorHandler;
  private zone?: NgZone;

  /** Lets an editor show the bar, from `ready` on. Call it in `initialize`. Returns the clean-up. */
  attach(editor: Editor): () => void {
    // Not in the constructor: the providers may be in an injector that has no parent.
    this.errorHandler = inject(ErrorHandler);
    this.zone = inject(NgZone);
    editor.on('ready', () => this.change(() => this.editors.update((all) => [...all, editor])));
    return () =>
      this.change(() => this.editors.update((all) => all.filter((each) => each !== editor)));
  }

  /** For a dialog, which shows its target's uploads itself. Returns the clean-up. */
  watch(target: object, onDone: Watcher['onDone']): () => void {
    const watcher = { target, onDone };
    this.change(() => this.watchers.update((all) => [...all, watcher]));
    return () =>
      this.change(() => this.watchers.update((all) => all.filter((each) => each !== watcher)));
  }

  /** Reactive, as a signal is. */
  uploadsTo(target: object): Upload[] {
    return this.where((request) => request.target === target);
  }

  start(request: TrayRequest): void {
    const { file, sender, folder } = request;
    const upload: Upload = new Upload(file, sender, () => this.follow(upload), folder);
    this.requests.update((all) => new Map(all).set(upload, request));
    upload.start();
  }

  readonly remove = (upload: Upload): void => {
    this.change(() =>
      this.requests.update((all) => new Map([...all].filter(([each]) => each !== upload))),
    );
    upload.cancel();
  };

  private follow(upload: Upload): void {
    const request = this.requests().get(upload);
    if (!request) return;
    if (upload.state() === 'done') {
      this.remove(upload);
      for (const { target, onDone } of this.watchers())
        if (target === request.target) onDone(upload);
      return;
    }
    this.change(() => undefined);
    const cause = upload.error();
    // No editor is left to show it, and there may never be another.
    if (cause && this.editors().length === 0)
      this.errorHandler?.handleError(new Error(`${upload.file.name} was not uploaded.`, { cause }));
  }

  private where(matches: (request: TrayRequest) => boolean): Upload[] {
    return [...this.requests()].flatMap(([upload, request]) => (matches(request) ? upload : []));
  }

  /** The uploads of an editor that has gone pass to another. */
  private inBarOf(editor: Editor): Upload[] {
    const editors = this.editors();
    return this.where(
      ({ target, editor: own }) =>
        editor === (editors.includes(own) ? own : editors[0]) &&
        !this.watchers().some((watcher) => watcher.target === target),
    );
  }

  private change(action: () => void): void {
    this.zone?.run(() =>
      untracked(() => {
        action();
        for (const editor of new Set([...this.editors(), ...this.bars.keys()])) this.draw(editor);
        const all = [...this.requests().keys()];
        const running = all.filter((upload) => upload.state() === 'running').length;
        // A failure that nobody can see or remove must not hold the app back.
        const failed = this.editors().length > 0 ? all.length - running : 0;
        this.tally?.report(this, { running, failed });
        if (running + failed > 0) window.addEventListener('beforeunload', this.warnOnLeaving);
        else window.removeEventListener('beforeunload', this.warnOnLeaving);
      }),
    );
  }

  private draw(editor: Editor): void {
    if (this.inBarOf(editor).length === 0) {
      this.bars.get(editor)?.close();
      this.bars.delete(editor);
    } else if (!this.bars.has(editor)) {
      const inputs = { uploads: () => this.inBarOf(editor), remove: this.remove };
      const options = { title: 'Uploads', position: 'footer', inputs } as const;
      this.bars.set(editor, editor.openPanel(UploadListComponent, options));
    }
  }

  private readonly warnOnLeaving = (event: Event): void => event.preventDefault();
}
