import { signal } from '@angular/core';
import type { EditorTranslator } from 'ngx-quire';
import { UploadError } from '../transports/transport';
import type { Sender } from './sender';

const asUploadError = (error: unknown): UploadError =>
  error instanceof UploadError ? error : new UploadError('The upload failed.');

export function explain(error: unknown, translator: EditorTranslator): string {
  const { message, details } = asUploadError(error);
  return translator.translate(message, details.params);
}

/** One file on its way, as the interface shows it. */
export class Upload {
  readonly state = signal<'new' | 'running' | 'done' | 'failed'>('new');
  readonly progress = signal(0);
  readonly error = signal<UploadError | undefined>(undefined);
  address = '';

  private running?: AbortController;

  constructor(
    readonly file: File,
    private readonly sender: Pick<Sender, 'send'>,
    /** Called after each change of `state`. */
    private readonly onChanged: () => void,
    private readonly folder?: string,
  ) {}

  /** Also tries again. */
  start(): void {
    if (this.state() === 'running' || this.state() === 'done') return;
    const { signal: ending } = (this.running = new AbortController());
    const onProgress = (fraction: number): void => this.progress.set(fraction);
    this.progress.set(0);
    this.become('running');
    this.sender.send({ file: this.file, folder: this.folder, signal: ending, onProgress }).then(
      (address) => {
        if (ending.aborted) return;
        this.address = address;
        this.become('done');
      },
      (error: unknown) => ending.aborted || this.become('failed', asUploadError(error)),
    );
  }

  cancel(): void {
    if (this.state() !== 'running') return;
    this.running?.abort();
    this.become('failed', new UploadError('The upload was cancelled.'));
  }

  private become(state: 'running' | 'done' | 'failed', error?: UploadError): void {
    this.error.set(error);
    this.state.set(state);
    this.onChanged();
  }
}
