import { computed, signal, untracked } from '@angular/core';
import type { ErrorHandler, Signal } from '@angular/core';
import type {
  DecorationSet,
  Editor,
  EditorSelection,
  EditorTranslator,
  FollowedRange,
} from 'ngx-quire';
import { ɵcompare as compare } from 'ngx-quire/document/changes';
import { cleanAnswer } from './clean-answer';
import type { CleanAnswer } from './clean-answer';
import type { AssistantAction, AssistantOptions, AssistantRequest } from './options';
import { readPassage } from './passage';
import type { Passage } from './passage';
import { put, putBelow } from './put-answer';
import { readAnswer } from './read-answer';
import { htmlAt, lineAt, textAt, trimmed } from './target';

export type SessionState = 'asking' | 'writing' | 'done' | 'stopped' | 'failed';

/** What the person has asked for. */
interface Task extends Pick<AssistantRequest, 'instruction' | 'action' | 'previous'> {
  readonly label: string;
  readonly place: FollowedRange;
}

const MAX_LENGTH = 200_000;
/** Each redraw parses all that has come. */
const REDRAW_MS = 60;
const TINT = '#8b5cf640';

/** One use of the assistant, from its opening to an answer that is accepted or discarded. */
export class Session {
  readonly state = signal<SessionState>('asking');
  readonly task = signal<Task | undefined>(undefined);
  readonly answer = signal<CleanAnswer | undefined>(undefined);
  readonly failure = signal('');
  /** The selection, or else the line of the caret. Actions work on this. */
  readonly subject: FollowedRange;
  readonly hasSelection: boolean;
  /** Whether the answer would take the place of some text. */
  readonly replaces = computed(() => this.sent() !== '');
  /** Whether that text has been edited since it was sent. */
  readonly isStale: Signal<boolean> = computed(() => {
    const range = this.task()?.place.range();
    return this.replaces() && (!range || htmlAt(this.editor, range) !== this.sent());
  });

  /** The proposal for the popup. Once it has ended, it is as the field's rules will have it. */
  readonly preview = computed(() => {
    const answer = this.answer();
    if (!answer) return '';
    return this.state() === 'writing' ? answer.preview : this.previewOf(answer.bare);
  });
  /** The same, with its differences from the text marked. */
  readonly changes = computed(() => {
    const stretches = compare(this.previewOf(this.passage?.html ?? ''), this.preview());
    return Array.from(stretches, (stretch) => stretch?.html ?? '').join('');
  });

  /** The caret, or the end of the selection. */
  private readonly end: FollowedRange;
  private readonly sent = signal('');
  private readonly tint: DecorationSet;
  private passage?: Passage;
  private asking?: AbortController;
  /** Shows what has arrived. */
  private draw?: (isComplete: boolean) => void;

  constructor(
    private readonly editor: Editor,
    selection: EditorSelection,
    private readonly options: AssistantOptions,
    private readonly translator: EditorTranslator,
    private readonly errorHandler: ErrorHandler,
  ) {
    const { start, end } = selection;
    this.hasSelection = start < end;
    const line = lineAt(editor, end);
    this.subject = editor.follow(this.hasSelection ? selection : trimmed(editor, line));
    this.end = editor.follow({ start: end, end }, { bias: 'before' });
    this.tint = editor.decorate(this.hasSelection ? [{ range: selection, background: TINT }] : []);
  }

  hasText(): boolean {
    const range = this.subject.range();
    return !!range && range.start < range.end;
  }

  /** On an empty line, there may still be text to go on from. */
  suits({ appends }: AssistantAction): boolean {
    return this.hasText() || (!!appends && !!this.subject.range()?.start);
  }

  run({ name, label, instruction, appends }: AssistantAction): void {
    const place = appends ? this.end : this.subject;
    void this.start({ action: name, label: this.translator.translate(label), instruction, place });
  }

  /** A request in the person's own words. If there is a proposal, it is about that. */
  ask(instruction: string): void {
    const place = this.task()?.place ?? (this.hasSelection ? this.subject : this.end);
    const answer = this.answer();
    const previous = answer && !answer.isEmpty ? answer.bare : this.task()?.previous;
    void this.start({ label: instruction, instruction, previous, place });
  }

  retry(): void {
    const task = this.task();
    if (task) void this.start(task);
  }

  /** Keeps what has arrived. */
  stop(): void {
    this.asking?.abort();
    this.draw?.(false);
    this.state.set('stopped');
  }

  /** Returns false if the editor refused it. */
  accept(where: 'here' | 'below'): boolean {
    const { editor } = this;
    const range = this.task()?.place.range();
    const answer = this.answer();
    const subject = this.subject.range();
    if (!range || !answer || !subject) return false;
    const own = editor.getSelection();
    const line = lineAt(editor, subject.end);
    const hasStayed = own.start >= Math.min(subject.start, line.start) && own.end <= line.end + 1;
    const made = (where === 'below' ? putBelow : put)(editor, range, answer.html);
    if (made && hasStayed) editor.setSelection({ start: made.end, end: made.end });
    return !!made;
  }

  destroy(): void {
    this.asking?.abort();
    this.tint.remove();
    this.subject.stop();
    this.end.stop();
  }

  private async start(task: Task): Promise<void> {
    const { editor, options } = this;
    const range = task.place.range();
    if (!range) return;
    this.asking?.abort();
    const asking = (this.asking = new AbortController());
    const { signal } = asking;
    const source = htmlAt(editor, range);
    const passage = readPassage(source, this.translator.translate('Picture'));
    this.passage = passage;
    this.task.set(task);
    this.sent.set(source);
    this.answer.set(undefined);
    this.state.set('writing');
    this.tint.set([source ? { range, background: TINT } : { range, ghostText: ' …' }]);
    if (passage.html.length > MAX_LENGTH) return this.fail('Select less text for the assistant.');

    let text = '';
    let timer: ReturnType<typeof setTimeout> | undefined;
    const draw = (this.draw = (isComplete: boolean): void => {
      clearTimeout(timer);
      timer = undefined;
      this.answer.set(cleanAnswer(text, passage, isComplete));
    });
    signal.addEventListener('abort', () => clearTimeout(timer));
    const add = (part: string): void => {
      if (text.length + part.length > MAX_LENGTH) return this.fail('The answer is too long.');
      text += part;
      timer ??= setTimeout(() => draw(false), REDRAW_MS);
    };
    try {
      const { instruction, action, previous } = task;
      const { html, text: plain } = passage;
      const request = { instruction, action, previous, html, text: plain, signal };
      await readAnswer(await options.stream({ ...request, ...this.contextOf(range) }), signal, add);
      if (signal.aborted) return;
      draw(true);
      if (this.answer()?.isEmpty) this.fail('The assistant gave no answer.');
      else this.state.set('done');
    } catch (error) {
      if (signal.aborted) return;
      this.fail('The assistant could not answer.');
      const message = options.failureMessage?.(error);
      if (message) this.failure.set(message);
      else this.errorHandler.handleError(error);
    }
  }

  /** Content filters may add anything, so their result is cleaned as an answer is. */
  private previewOf(html: string): string {
    const { editor, passage } = this;
    const filtered = untracked(() => editor.cleanHtml(html));
    return passage ? cleanAnswer(filtered, passage, true).preview : '';
  }

  private contextOf({
    start,
    end,
  }: EditorSelection): Pick<AssistantRequest, 'before' | 'after' | 'locale'> {
    const { editor } = this;
    const { context = 2000 } = this.options;
    const last = editor.getText().length - 1;
    return {
      before: textAt(editor, { start: Math.max(start - context, 0), end: start }),
      after: textAt(editor, { start: end, end: Math.min(end + context, last) }),
      locale: this.translator.locale().code,
    };
  }

  private fail(message: string): void {
    this.asking?.abort();
    this.answer.set(undefined);
    this.failure.set(message);
    this.state.set('failed');
  }
}
