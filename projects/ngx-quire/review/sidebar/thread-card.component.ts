import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  signal,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { EditorTranslator } from 'ngx-quire';
import type { CommentText, CommentThread, ThreadComment } from '../comments/api';
import { askForRange } from '../comments/controls';
import { Threads } from '../comments/threads';
import { messageOf } from '../envelope';
import { Review } from '../review';
import type { Author } from '../settings';
import { BylineComponent } from './byline.component';
import { ComposerComponent } from './composer.component';

@Component({
  selector: 'quire-thread-card',
  imports: [BylineComponent, ComposerComponent],
  templateUrl: './thread-card.component.html',
  styleUrl: './card.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ThreadCardComponent {
  /** `undefined` for the draft. */
  readonly thread = input<CommentThread>();
  readonly isActive = input(false);

  protected readonly translator = inject(EditorTranslator);
  protected readonly threads = inject(Threads);
  protected readonly review = inject(Review);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  /** The ids of the comment that is being edited, and of the one that is about to be deleted. */
  protected readonly editing = signal('');
  protected readonly deleting = signal('');
  protected readonly problem = signal('');

  protected readonly create = async (comment: CommentText): Promise<void> => {
    await this.threads.create(comment);
    this.focus();
  };
  protected readonly reply = (comment: CommentText, rewords?: string): Promise<void> =>
    this.threads.reply(this.id, comment, rewords);
  protected readonly edit = (comment: CommentText): Promise<void> =>
    this.threads.edit(this.id, this.editing(), comment);

  constructor() {
    // An action that seemed to fail has arrived after all.
    this.threads.events
      .pipe(takeUntilDestroyed())
      .subscribe(({ threadId }) => threadId === this.id && this.problem.set(''));
  }

  protected isOwn({ author }: ThreadComment): boolean {
    return author.id === this.review.settings()?.user.id;
  }

  protected writerOf({ author, origin }: ThreadComment): Author {
    return origin ? this.review.authorOf({ id: `word:${origin.name}`, name: origin.name }) : author;
  }

  /** Every second one is a mention. */
  protected partsOf({ text, mentions }: ThreadComment): string[] {
    const names = mentions
      .map(({ name }) => `@${name}`.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
      .sort((a, b) => b.length - a.length);
    return names.length > 0 ? text.split(new RegExp(`(${names.join('|')})`)) : [text];
  }

  protected cancelDraft(): void {
    if (!this.threads.draftId()) return;
    this.threads.cancel();
    this.review.editor()?.focus();
  }

  protected stopEditing(): void {
    this.editing.set('');
    this.focus();
  }

  protected async act(action: 'resolve' | 'reopen' | 'delete', commentId?: string): Promise<void> {
    const isLeaving =
      action === 'resolve' || (action === 'delete' && this.thread()?.comments.length === 1);
    const { start } = this.threads.placeOf(this.id) ?? { start: 0 };
    this.problem.set('');
    this.focus();
    try {
      await this.threads[action](this.id, commentId);
      if (isLeaving) this.review.editor()?.setSelection({ start, end: start });
    } catch (error) {
      this.problem.set(messageOf(error));
    }
  }

  protected async reattach(): Promise<void> {
    const { id, threads } = this;
    const editor = this.review.editor();
    if (!editor) return;
    const selection = editor.getSelection();
    this.problem.set('');
    const range =
      selection.start < selection.end
        ? selection
        : await askForRange(editor, threads, 'Attach to text');
    if (!range) return;
    try {
      await threads.reattach(id, range);
      // The button goes, and focus must not go with it.
      editor.setSelection(threads.placeOf(id) ?? range);
      threads.select(id);
    } catch (error) {
      this.problem.set(messageOf(error));
    }
  }

  private get id(): string {
    return this.thread()?.id ?? '';
  }

  private focus(): void {
    this.element.closest('article')?.focus();
  }
}
