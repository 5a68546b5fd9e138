import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  DestroyRef,
  ElementRef,
  ErrorHandler,
  Injector,
  NgZone,
  ViewEncapsulation,
  afterNextRender,
  booleanAttribute,
  computed,
  effect,
  forwardRef,
  inject,
  input,
  output,
  signal,
  untracked,
} from '@angular/core';
import type { AfterContentChecked, Signal } from '@angular/core';
import { NG_VALUE_ACCESSOR, NgControl, Validators } from '@angular/forms';
import type { ControlValueAccessor } from '@angular/forms';
import type { Editor } from '../api/editor';
import type { InitialSelection, LazyStart, NativeOptions, Toolbar } from '../api/editor-options';
import { EngineToken } from '../api/editor-wrapper';
import type { EditorMode } from '../api/editor-wrapper';
import { EditorTranslator } from '../api/translator';
import { injectSafeContent, isServerDrawn, loadRendering } from '../content/safe-content';
import type { Removal } from 'ngx-quire/document/safe';
import type { EditorRef, RootAttributes } from '../editor-ref';
import { EditorService } from '../editor.service';
import { extensionLevels } from '../extension-levels';
import { sameSettings } from '../settings';
import { EditorValidators } from '../validators';
import { CounterComponent } from './counter.component';
import type { CounterUnit } from './counter.component';
import { FieldState } from './field-state';
import { FirstKeys } from './first-keys';
import { followValue } from './follow-value';
import { toCounterUnit, toCssLength, toLazyStart } from './input-transforms';
import type { Maybe, Switch } from './input-transforms';
import type { LazyField, LazyPreview } from './lazy-preview';

/** Enough to fill the window while the engine starts; all of a long value would be laid out twice. */
const GLIMPSE_LENGTH = 20_000;

/** A rich-text form field. Its value is HTML, and `''` when empty. */
@Component({
  selector: 'quire-editor',
  imports: [CounterComponent],
  templateUrl: './editor.component.html',
  styleUrl: './editor.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    FieldState,
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => EditorComponent), multi: true },
  ],
  host: {
    '[class.quire-disabled]': 'mode() === "disabled"',
    '[class.quire-single-line]': 'singleLine()',
    '[style.--quire-height]': 'height()',
    '[attr.aria-label]': 'null',
    '[attr.aria-labelledby]': 'null',
    '[attr.aria-describedby]': 'null',
  },
})
export class EditorComponent implements ControlValueAccessor, AfterContentChecked {
  /** `false` for none. A change restarts the engine, as do `singleLine` and `nativeOptions`. */
  readonly toolbar = input<Toolbar | false>();
  readonly singleLine = input(false, { transform: booleanAttribute });
  readonly nativeOptions = input<NativeOptions>();
  readonly placeholder = input('');
  readonly readonly = input(false, { transform: booleanAttribute });
  /** The height of the text area: pixels or a CSS length. Without it the area grows. */
  readonly height = input(undefined, { transform: toCssLength });
  /** What is selected when the editor first takes focus other than by a click. */
  readonly initialSelection = input<InitialSelection>();
  /** Puts off the engine's start. The field can be typed in all the same. Read once. */
  readonly lazy = input<LazyStart | undefined, Switch<LazyStart>>(undefined, {
    transform: toLazyStart,
  });
  readonly counter = input<CounterUnit | undefined, Switch<CounterUnit>>(undefined, {
    transform: toCounterUnit,
  });
  /** Shown beside the count. It is the validators that enforce a limit. */
  readonly counterLimit = input<Maybe<number>>();
  readonly ariaLabel = input<Maybe<string>>(null, { alias: 'aria-label' });
  readonly ariaLabelledby = input<Maybe<string>>(null, { alias: 'aria-labelledby' });
  readonly ariaDescribedby = input<Maybe<string>>(null, { alias: 'aria-describedby' });
  /** Announces the field as required. A `required` validator on its control does too. */
  readonly required = input(false, { transform: booleanAttribute });

  readonly ready = output<Editor>();
  readonly contentRemoved = output<readonly Removal[]>();
  readonly failed = output<unknown>();

  private readonly started = signal<Editor | null>(null);
  /** The running editor, or `null` before it is ready. */
  readonly editor: Signal<Editor | null> = this.started.asReadonly();

  protected readonly translator = inject(EditorTranslator);
  private readonly state = inject(FieldState);
  protected readonly value = this.state.value;
  protected readonly hasFailed = signal(false);
  protected readonly mode = computed((): EditorMode => {
    if (this.state.disabled()) return 'disabled';
    return this.readonly() ? 'readonly' : 'edit';
  });

  private readonly service = inject(EditorService);
  private readonly injector = inject(Injector);
  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly destroyRef = inject(DestroyRef);
  private readonly toSafeContent = injectSafeContent();

  /** An object, so that writing the same string again draws over what was typed since. */
  private readonly written = signal({ html: '' });
  /** Content that a server has drawn must not shrink. */
  private readonly showsAll = isServerDrawn();
  protected readonly footerHeight = inject(EngineToken, { optional: true })?.().footerHeight;
  protected readonly preview = computed(() => {
    const { html } = this.written();
    const isBrief = !this.showsAll && !this.lazy() && !this.hasFailed();
    return this.toSafeContent(isBrief ? html.slice(0, GLIMPSE_LENGTH) : html, true);
  });

  private readonly isInvalid = signal(false);
  private readonly settings = computed(
    () => ({
      toolbar: this.toolbar(),
      singleLine: this.singleLine(),
      nativeOptions: this.nativeOptions(),
    }),
    { equal: sameSettings },
  );
  private readonly attributes = computed((): RootAttributes => ({
    'aria-placeholder': this.placeholder() || null,
    'aria-label': this.ariaLabel() ?? null,
    'aria-labelledby': this.ariaLabelledby() ?? null,
    'aria-describedby': this.ariaDescribedby() ?? null,
    'aria-required': this.state.required() ? 'true' : null,
    'aria-invalid': this.isInvalid() ? 'true' : null,
    ...this.state.attributes(),
  }));

  private readonly lazyPreview = signal<LazyPreview | null>(null);
  private firstKeys?: FirstKeys;
  private drawn?: object;
  private lastExchange: readonly string[] = [];
  private ref?: EditorRef;
  /** Set while focus waits for the engine: what had it when it was asked for. */
  private focusRequest?: { readonly from: Element | null };
  private onChange?: (value: string) => void;
  private onTouched?: () => void;

  constructor() {
    afterNextRender(() => (this.lazy() ? this.wait() : this.start()));
    effect(() => {
      this.settings();
      this.translator.locale();
      if (this.ref) untracked(() => this.start());
    });
    effect(() => {
      const [mode, attributes] = [this.mode(), this.attributes()];
      const lazyPreview = this.lazyPreview();
      this.drawn = this.written();
      lazyPreview?.update(this.preview().isRefused ? 'disabled' : mode, attributes);
      untracked(() => {
        this.firstKeys?.allow(this.allowsFirstKeys());
        this.ref?.setMode(mode);
        this.ref?.setAttributes(attributes);
      });
    });
    this.destroyRef.onDestroy(() => {
      this.ref?.destroy();
      this.ref = undefined;
      this.firstKeys?.destroy();
      this.lazyPreview()?.destroy();
    });
  }

  ngAfterContentChecked(): void {
    const control = this.injector.get(NgControl, null, { self: true })?.control;
    const validators = [EditorValidators.required, Validators.required];
    this.state.required.set(
      this.required() || validators.some((each) => control?.hasValidator(each)),
    );
    this.isInvalid.set(!!control?.invalid && control.touched);
  }

  /** Focuses the text, now or as soon as there is text to focus. */
  focus(): void {
    const target = untracked(() => this.started() ?? this.lazyPreview());
    if (target) target.focus();
    else this.requestFocus();
  }

  writeValue(value: unknown): void {
    untracked(() => {
      const html = String(value ?? '');
      // Stores and Signal Forms write an edit straight back; that must not move the caret.
      if (html === this.value() && !this.isReset()) return;
      this.value.set(html);
      this.written.set({ html });
      this.ref?.setValue(html);
    });
  }

  registerOnChange(onChange: (value: string) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  setDisabledState(disabled: boolean): void {
    untracked(() => {
      this.state.disabled.set(disabled);
      this.ref?.setMode(this.mode());
    });
  }

  /** A click on a preview that cannot yet be edited is kept for the engine. */
  protected focusWhenReady(): void {
    if (this.lazyPreview() || this.state.focused()) return;
    if (this.mode() !== 'disabled') this.requestFocus();
  }

  protected start(): void {
    const previous = this.started();
    if (previous) {
      this.written.set({ html: this.value() });
      this.passFocusOn();
    }
    this.ref?.destroy();
    this.started.set(null);
    this.hasFailed.set(false);
    const ref = this.service.createEditor(this.host.firstElementChild as HTMLElement, {
      ...this.settings(),
      initialSelection: this.initialSelection(),
      toolbarInOneRow: !!this.lazy(),
      injector: this.injector,
      field: this.host,
      beforeReady: () => this.lazyPreview()?.whenIdle(),
      onChange: (value) => this.change(value),
      onReceive: (value) => this.receive(value),
      onFocus: () => this.setFocused(true),
      onBlur: () => this.setFocused(false),
      onLost: () => this.start(),
      onRemoved: (removed) => this.contentRemoved.emit(removed),
    });
    this.ref = ref;
    ref.setValue(this.value());
    ref.setMode(this.mode());
    ref.setAttributes(this.attributes());
    ref.ready.then(
      (editor) => editor && this.ref === ref && this.zone.run(() => this.show(editor)),
      (error: unknown) => this.ref === ref && this.zone.run(() => this.fail(error)),
    );
  }

  /** Makes the preview editable, and leaves it to say when the engine is needed. */
  private async wait(): Promise<void> {
    const root = this.host.querySelector('.quire-preview .quire-editable') as HTMLElement;
    const field = this.lazyField();
    const needsCode = field.singleLine || field.initialSelection || field.waitsForEngine();
    const firstKeys = (this.firstKeys = needsCode ? undefined : new FirstKeys(root, field));
    firstKeys?.allow(this.allowsFirstKeys());
    const code = await loadRendering().catch(() => null);
    if (this.destroyRef.destroyed) return;
    firstKeys?.destroy();
    this.firstKeys = undefined;
    if (!code) {
      this.passFocusOn();
      firstKeys?.allow(false);
      return this.start();
    }
    const preview = new code.LazyPreview(root, field);
    this.lazyPreview.set(preview);
    if (firstKeys) preview.takeOver(firstKeys, this.value());
    if (this.focusRequest) field.start();
  }

  private allowsFirstKeys(): boolean {
    return this.mode() === 'edit' && this.preview().clean !== undefined;
  }

  private lazyField(): LazyField {
    const extensions = extensionLevels(this.injector).flat();
    return {
      host: this.host,
      waitsForEngine: () => extensions.some((each) => each?.eager),
      startsWhenVisible: this.lazy() === 'visible',
      singleLine: this.singleLine(),
      initialSelection: this.initialSelection(),
      clean: (html) => this.toSafeContent(html, true).clean ?? '',
      start: () => this.ref ?? this.start(),
      changed: (html) => {
        // A key that lands between a write and its drawing would bring the old value back.
        if (this.drawn !== this.written() || html === this.value()) return;
        this.ref?.setValue(html);
        this.zone.run(() => this.change(html));
      },
      focusChanged: (hasFocus) => this.zone.run(() => this.setFocused(hasFocus)),
    };
  }

  private requestFocus(): void {
    this.focusRequest = { from: this.host.ownerDocument.activeElement };
  }

  /** The element that has focus is about to give way to a new engine. */
  private passFocusOn(): void {
    if (this.state.focused() && this.host.isConnected) this.requestFocus();
    this.state.focused.set(false);
  }

  private change(value: string): void {
    this.value.set(value);
    // As a native input's listener does: the views above may show the control's value.
    this.changeDetector.markForCheck();
    this.onChange?.(value);
  }

  private receive(value: string): void {
    // An app that answers each value with another of its own would never come to rest.
    const exchange = [this.value(), value];
    const isAgain = exchange.every((each, index) => each === this.lastExchange[index]);
    this.lastExchange = exchange;
    this.value.set(value);
    this.changeDetector.markForCheck();
    followValue(this.injector.get(NgControl, null, { self: true }), value, !isAgain);
  }

  private setFocused(hasFocus: boolean): void {
    this.state.focused.set(hasFocus);
    this.changeDetector.markForCheck();
    // Being disabled takes focus away, but nobody has left the field.
    if (!hasFocus && !this.state.disabled()) this.onTouched?.();
  }

  private show(editor: Editor): void {
    this.started.set(editor);
    this.lazyPreview()?.handOver(editor);
    this.lazyPreview.set(null);
    // Unless the person has gone on to another field in the meantime.
    const { activeElement } = this.host.ownerDocument;
    const hasMovedOn =
      activeElement !== this.focusRequest?.from && activeElement?.localName !== 'body';
    if (this.focusRequest && !hasMovedOn) editor.focus();
    this.focusRequest = undefined;
    this.ready.emit(editor);
  }

  private fail(error: unknown): void {
    this.hasFailed.set(true);
    this.failed.emit(error);
    this.errorHandler.handleError(error);
  }

  /** `reset()` makes the control pristine before it writes; an echo finds it dirty. */
  private isReset(): boolean {
    const control = this.ref && this.injector.get(NgControl, null, { self: true });
    const editor = this.started();
    return !!control?.pristine && !!editor && (editor.canUndo() || editor.canRedo());
  }
}
