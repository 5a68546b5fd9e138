import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  Injector,
  ViewEncapsulation,
  afterNextRender,
  afterRenderEffect,
  computed,
  effect,
  inject,
  input,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { Editor, EditorTranslator, PanelRef } from 'ngx-quire';
import { ɵisInputMethodKey as isInputMethodKey, ɵsetHtml as setHtml } from 'ngx-quire/document';
import { ɵReviewExchange as ReviewExchange } from 'ngx-quire/private';
import { FIELDS } from '../merge-fields/fields';
import { ICON } from './actions';
import { MarkupIconDirective } from './markup-icon.directive';
import type { AssistantAction, AssistantOptions } from './options';
import { KEEP } from './passage';
import type { Session, SessionState } from './session';

const STATUS: Partial<Record<SessionState, string>> = {
  writing: 'Writing…',
  done: 'The proposal is ready.',
  stopped: 'Stopped.',
};

/** The request, the actions and the proposal. */
@Component({
  selector: 'quire-assistant',
  imports: [MarkupIconDirective],
  templateUrl: './assistant.component.html',
  styleUrl: './assistant.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(keydown)': 'moveFocus($event)' },
})
export class AssistantComponent {
  readonly session = input.required<Session>();
  readonly options = input.required<AssistantOptions>();
  readonly actions = input.required<readonly AssistantAction[]>();
  readonly draft = input('');

  protected readonly ref = inject(PanelRef);
  protected readonly translator = inject(EditorTranslator);
  protected readonly editor = inject(Editor);
  private readonly review = inject(ReviewExchange, { optional: true });
  private readonly fields = inject(FIELDS, { optional: true });
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly proposal = viewChild.required<ElementRef<HTMLElement>>('proposal');
  private readonly primary = viewChild<ElementRef<HTMLElement>>('primary');

  protected readonly icon = ICON;
  /** The popup has the direction of the interface. */
  protected readonly direction = getComputedStyle(this.editor.element).direction;
  protected readonly state = computed(() => this.session().state());
  protected readonly status = computed(() => STATUS[this.state()] ?? '');
  protected readonly offered = computed(() =>
    this.actions().filter((action) => this.session().suits(action)),
  );
  protected readonly hasProposal = computed(() => this.session().answer()?.isEmpty === false);
  protected readonly canAccept = computed(() => this.state() !== 'writing' && this.hasProposal());
  protected readonly canCompare = computed(() => this.canAccept() && this.session().replaces());
  protected readonly showsChanges = signal(false);
  protected readonly canSuggest = computed(
    () => !!this.review?.canTrack() && !this.review.isTracking(),
  );
  protected readonly prompt = computed(() => {
    if (this.hasProposal()) return 'Say what to change';
    return this.session().hasSelection ? 'Say what to do with the text' : 'Say what to write';
  });
  protected readonly warning = computed(() => {
    const session = this.session();
    if (this.state() === 'failed') return session.failure();
    if (!this.canAccept()) return '';
    if (session.isStale()) return 'The text has changed since you asked. Replacing it undoes that.';
    return session.answer()?.dropsObjects ? 'The proposal leaves out a picture or a field.' : '';
  });

  constructor() {
    const injector = inject(Injector);
    effect(() => {
      const { permission } = this.options();
      const isRefused = this.editor.readonly() || (permission && !this.editor.can(permission));
      if (isRefused || !this.session().subject.range()) untracked(() => this.ref.close());
    });
    afterRenderEffect(() => {
      const session = this.session();
      this.showProposal(
        this.canCompare() && this.showsChanges() ? session.changes() : session.preview(),
      );
    });
    // Before the buttons change, as the one that has the focus may go.
    effect(() => {
      const state = this.state();
      if (state === 'asking' || !this.hasIdleFocus()) return;
      untracked(() => afterNextRender(() => this.leadFocus(state), { injector }));
    });
    // Until something is asked for there is nothing to lose, so going back to the text closes it.
    const stop = this.editor.listen(
      'pointerdown',
      () => this.state() === 'asking' && this.ref.close(),
    );
    inject(DestroyRef).onDestroy(stop);
  }

  protected send(box: HTMLInputElement): void {
    const request = box.value.trim();
    if (!request) return box.focus();
    box.value = '';
    this.session().ask(request);
  }

  protected accept(where: 'here' | 'below', isTracked = false): void {
    const before = this.editor.getHtml();
    let isMade = false;
    let made = before;
    const edit = (): void => {
      isMade = this.session().accept(where);
      made = this.editor.getHtml();
    };
    if (isTracked) this.review?.tracked(edit);
    // In one transaction, tracking would find the changes anew, letter by letter.
    else if (this.review?.isTracking()) edit();
    else this.editor.transact(edit);
    // A limit takes a transaction back when it ends.
    const isTakenBack = made !== before && this.editor.getHtml() === before;
    if (isMade && !isTakenBack) this.ref.close();
    else this.editor.notify('The proposal cannot be put in this field.');
  }

  /** Up and down lead through the request and the actions. */
  protected moveFocus(event: KeyboardEvent): void {
    const by = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
    const stops = [
      ...this.host.querySelectorAll<HTMLElement>(
        '.quire-assistant-request > input, .quire-assistant-action',
      ),
    ];
    const at = stops.indexOf(event.target as HTMLElement);
    if (!by || at < 0 || isInputMethodKey(event)) return;
    event.preventDefault();
    stops.at((at + by) % stops.length)?.focus();
  }

  /** Follows the end of the text as it grows, unless the person has scrolled back. */
  private showProposal(html: string): void {
    const box = this.proposal().nativeElement;
    const { scrollTop, scrollHeight, clientHeight } = box;
    setHtml(box, html);
    this.labelMergeFields(box);
    box.scrollTop = scrollHeight - scrollTop - clientHeight < 24 ? box.scrollHeight : scrollTop;
  }

  /** The stand-in of a chip has its stored text, which the person has never seen. */
  private labelMergeFields(box: HTMLElement): void {
    for (const standIn of box.querySelectorAll(`[${KEEP}]`)) {
      const name = /^\{\{(.+)\}\}$/.exec(standIn.textContent ?? '')?.[1];
      const field = name && this.fields?.().get(name);
      if (field) standIn.textContent = field.label ? this.translator.translate(field.label) : name;
    }
  }

  /** Whether the focus is in the popup, and no request is half typed. */
  private hasIdleFocus(): boolean {
    const popup = this.host.closest('quire-popover');
    const { activeElement = null } = this.host.getRootNode() as Partial<DocumentOrShadowRoot>;
    const isTyping = activeElement?.matches('[enterkeyhint]:not(:placeholder-shown)');
    return !!popup?.contains(activeElement) && !isTyping;
  }

  /** Focus rests on the proposal while it arrives, so that no key meant for Stop accepts it. */
  private leadFocus(state: SessionState): void {
    const next = state === 'writing' ? this.proposal() : this.primary();
    next?.nativeElement.focus({ preventScroll: true });
  }
}
