import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  Injectable,
  afterNextRender,
  afterRenderEffect,
  inject,
  input,
  output,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import type { Editor } from 'ngx-quire';
import { ɵisInputMethodKey as isInputMethodKey } from 'ngx-quire/document';
import type { CommentText } from '../comments/api';
import { Threads } from '../comments/threads';
import { messageOf } from '../envelope';
import { MentionSourceToken } from '../mentions/source';
import type { MentionSource } from '../mentions/source';
import { suggestPeople } from '../mentions/suggest-people';
import type { SearchContext } from '../mentions/suggest-people';
import type { Person } from '../models';
import { Review } from '../review';

/** What was typed into a card that has since closed or scrolled away. */
@Injectable()
export class UnsentTexts {
  readonly byKey = new Map<string, CommentText>();
  /** The text of the last try, if that failed. */
  readonly failed = new Map<string, string>();
}

/** The box in which a comment is written. */
@Component({
  selector: 'quire-composer',
  templateUrl: './composer.component.html',
  styleUrl: './card.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ComposerComponent {
  /** Names its unsent text. */
  readonly key = input.required<string>();
  readonly label = input.required<string>();
  readonly action = input.required<string>();
  /** Stores a comment. It also gets the text of a failed try, which the store may have all the same. */
  readonly send = input.required<(comment: CommentText, rewords?: string) => Promise<unknown>>();
  readonly initial = input<CommentText>();
  /** Whether the composer was asked for, and so takes focus. */
  readonly isOpened = input(false);
  readonly closed = output();

  protected readonly translator = inject(EditorTranslator);
  private readonly review = inject(Review);
  private readonly unsent = inject(UnsentTexts).byKey;
  private readonly failed = inject(UnsentTexts).failed;
  private readonly source = inject(MentionSourceToken, { optional: true });
  private readonly life = inject(DestroyRef);
  private readonly field = viewChild.required<ElementRef<HTMLTextAreaElement>>('area');
  private mentions: readonly Person[] = [];

  protected readonly text = signal('');
  protected readonly isSending = signal(false);
  protected readonly problem = signal('');

  constructor() {
    afterNextRender(() => {
      const { text = '', mentions = [] } = this.unsent.get(this.key()) ?? this.initial() ?? {};
      this.mentions = mentions;
      this.text.set((this.area.value = text));
      // Once the card has been put in its place.
      if (this.isOpened()) requestAnimationFrame(() => this.area.focus());
    });
    const arrivals = inject(Threads).events.subscribe(({ text }) => this.noteStored(text));
    this.life.onDestroy(() => arrivals.unsubscribe());
    afterRenderEffect((onCleanup) => {
      const editor = this.review.editor();
      const { source } = this;
      if (editor && source) onCleanup(untracked(() => this.offerMentions(editor, source)));
    });
  }

  protected read(): void {
    this.text.set(this.area.value);
    this.unsent.set(this.key(), this.comment());
  }

  protected press(event: KeyboardEvent): void {
    if (isInputMethodKey(event) || !this.handle(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  protected async submit(): Promise<void> {
    if (this.isSending() || !this.text().trim()) return;
    const key = this.key();
    const comment = this.comment();
    this.isSending.set(true);
    this.problem.set('');
    try {
      await this.send()(comment, this.failed.get(key));
      this.unsent.delete(key);
      this.failed.delete(key);
      if (!this.life.destroyed) this.cancel();
    } catch (error) {
      this.failed.set(key, comment.text);
      this.problem.set(messageOf(error));
    }
    this.isSending.set(false);
  }

  protected cancel(): void {
    this.unsent.delete(this.key());
    this.failed.delete(this.key());
    this.text.set((this.area.value = ''));
    this.problem.set('');
    this.area.focus();
    this.closed.emit();
  }

  private get area(): HTMLTextAreaElement {
    return this.field().nativeElement;
  }

  private offerMentions(editor: Editor, source: MentionSource): () => void {
    const { scope } = this.review;
    const context = (): SearchContext => ({
      documentId: scope()?.documentId,
      isSecret: !!scope()?.cipher,
    });
    const people = suggestPeople(source, context);
    return editor.addSuggestions({
      ...people,
      trigger: '@',
      control: this.area,
      search: async (query, signal) =>
        (await people.search(query, signal)).map((item) => ({ ...item, text: `@${item.label} ` })),
      choose: ({ person }) => {
        this.mentions = [...this.mentions.filter(({ id }) => id !== person.id), person];
        this.read();
      },
    });
  }

  /** A try that seemed to fail has arrived after all. Sending it again stores nothing, and closes the box. */
  private noteStored(text: string | undefined): void {
    if (!this.problem() || text !== this.failed.get(this.key())) return;
    this.problem.set('');
    if (text === this.comment().text) void this.submit();
  }

  private handle({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const { value, selectionStart, selectionEnd } = this.area;
    const before = selectionStart === selectionEnd ? value.slice(0, selectionEnd) : '';
    const token =
      key === 'Backspace' && this.mentions.find(({ name }) => before.endsWith(`@${name}`));
    if (token) this.deleteBeforeCaret(token.name.length + 1);
    else if (key === 'Enter' && (ctrlKey || metaKey)) void this.submit();
    // Escape must not throw text away.
    else if (key === 'Escape')
      void (value.trim() && value !== this.initial()?.text
        ? this.review.editor()?.focus()
        : this.cancel());
    else return false;
    return true;
  }

  private deleteBeforeCaret(length: number): void {
    const { area } = this;
    area.setRangeText('', area.selectionEnd - length, area.selectionEnd, 'end');
    this.read();
  }

  private comment(): CommentText {
    const text = this.text().trim();
    return { text, mentions: this.mentions.filter(({ name }) => text.includes(`@${name}`)) };
  }
}
