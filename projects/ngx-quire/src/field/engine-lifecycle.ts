import {
  DestroyRef,
  ElementRef,
  ErrorHandler,
  Injector,
  NgZone,
  afterNextRender,
  computed,
  effect,
  inject,
  signal,
  untracked,
} from '@angular/core';
import type { Signal } from '@angular/core';
import { ɵFieldState as FieldState } from 'ngx-quire/private';
import type { Editor } from '../api/editor';
import type { EditorOptions, InitialSelection, LazyStart } from '../api/editor-options';
import type { EditorMode } from '../api/editor-wrapper';
import { EditorTranslator } from '../api/translator';
import type { EditorRef, RootAttributes } from '../editor-ref';
import { EditorService } from '../editor.service';

/** The form control, as its engine and its preview see it. */
export interface Field extends Required<
  Pick<EditorOptions, 'onChange' | 'onReceive' | 'onRemoved'>
> {
  /** A change of these restarts the engine. */
  readonly settings: Signal<Pick<EditorOptions, 'toolbar' | 'singleLine' | 'nativeOptions'>>;
  readonly mode: Signal<EditorMode>;
  readonly attributes: Signal<RootAttributes>;
  readonly lazy: Signal<LazyStart | undefined>;
  readonly initialSelection: Signal<InitialSelection | undefined>;
  onFocusChange(hasFocus: boolean): void;
  onReady(editor: Editor): void;
  onFailed(error: unknown): void;
}

/** What takes a lazy field's focus and keys until its engine is ready. */
export interface StandIn {
  /** Whether something has been typed that the form has yet to get. */
  readonly hasQueuedInput: boolean;
  focus(): void;
  /** Resolves, once the stand-in can give way, with what carries its state into the editor. */
  release(): Promise<(editor: Editor) => void>;
}

/** Starts, restarts and destroys a field's engine. Create it in the field's injection context. */
export class EngineLifecycle {
  readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly editor = signal<Editor | null>(null);
  readonly hasFailed = signal(false);
  /** For the preview. An object, so that writing the same string again replaces what was typed since. */
  readonly loaded = computed(() => ({ html: this.state.read(this.written().value) }));

  private readonly state = inject(FieldState);
  private readonly service = inject(EditorService);
  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly written = signal({ value: '' });
  private ref?: EditorRef;
  private standIn?: StandIn;
  /** Set while focus waits for the engine: what had it when it was asked for. */
  private focusRequest?: { readonly from: Element | null };

  constructor(readonly field: Field) {
    const translator = inject(EditorTranslator);
    afterNextRender(() => field.lazy() || this.start());
    effect(() => {
      field.settings();
      this.state.format();
      translator.locale();
      if (this.ref) untracked(() => this.start());
    });
    effect(() => {
      field.mode();
      field.attributes();
      untracked(() => this.update());
    });
    inject(DestroyRef).onDestroy(() => {
      this.ref?.destroy();
      this.ref = undefined;
    });
  }

  /** Whether an engine has been asked for, whatever came of it. */
  get hasBegun(): boolean {
    return !!this.ref;
  }

  get hasQueuedInput(): boolean {
    return !!this.standIn?.hasQueuedInput;
  }

  /** Starts an engine, in place of any earlier one. */
  start(): void {
    const { field, state, host } = this;
    if (this.editor()) {
      this.written.set({ value: state.value() });
      if (state.focused() && host.isConnected) this.requestFocus();
      state.focused.set(false);
    }
    this.ref?.destroy();
    this.editor.set(null);
    this.hasFailed.set(false);
    let resume: ((editor: Editor) => void) | undefined;
    const format = state.format();
    const ref = this.service.createEditor(host.firstElementChild as HTMLElement, {
      ...field.settings(),
      storageFormat: format
        ? {
            toHtml: (value, context) => format.toHtml(value, context),
            fromHtml: (html) => state.valueFor(html),
          }
        : null,
      initialSelection: field.initialSelection(),
      toolbarInOneRow: !!field.lazy(),
      injector: this.injector,
      field: host,
      beforeReady: () => this.standIn?.release().then((next) => void (resume = next)),
      onChange: field.onChange,
      onReceive: field.onReceive,
      onRemoved: field.onRemoved,
      onFocus: () => field.onFocusChange(true),
      onBlur: () => field.onFocusChange(false),
      onLost: () => this.start(),
    });
    this.ref = ref;
    ref.setValue(state.value());
    this.update();
    ref.ready.then(
      (editor) => editor && this.ref === ref && this.zone.run(() => this.show(editor, resume)),
      (error: unknown) => this.ref === ref && this.zone.run(() => this.fail(error)),
    );
  }

  useStandIn(standIn: StandIn): void {
    this.standIn = standIn;
    if (!this.focusRequest) return;
    this.focusRequest = undefined;
    standIn.focus();
  }

  /** Shows a value that code wrote. */
  load(value: string): void {
    this.written.set({ value });
    this.ref?.setValue(value);
  }

  /** Takes an edit that was made in the preview. */
  acceptEdit(html: string): void {
    const value = this.state.valueFor(html);
    if (value === this.state.value()) return;
    this.ref?.setValue(value);
    this.zone.run(() => this.field.onChange(value));
  }

  /** Gives the engine the field's mode and attributes. */
  update(): void {
    this.ref?.setMode(this.field.mode());
    this.ref?.setAttributes(this.field.attributes());
  }

  focus(): void {
    const target = this.editor() ?? this.standIn;
    if (target) target.focus();
    else this.requestFocus();
  }

  /** Keeps a click on a preview that takes no focus for the engine. */
  focusWhenReady(): void {
    if (this.standIn || this.state.focused()) return;
    if (this.field.mode() !== 'disabled') this.requestFocus();
  }

  private requestFocus(): void {
    this.focusRequest = { from: this.host.ownerDocument.activeElement };
  }

  private show(editor: Editor, resume?: (editor: Editor) => void): void {
    this.editor.set(editor);
    this.standIn = undefined;
    resume?.(editor);
    const { activeElement } = this.host.ownerDocument;
    const hasMovedOn =
      activeElement !== this.focusRequest?.from && activeElement?.localName !== 'body';
    if (this.focusRequest && !hasMovedOn) editor.focus();
    this.focusRequest = undefined;
    this.field.onReady(editor);
  }

  private fail(error: unknown): void {
    this.hasFailed.set(true);
    this.field.onFailed(error);
    this.errorHandler.handleError(error);
  }
}
