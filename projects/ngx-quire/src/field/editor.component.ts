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
  viewChild,
} from '@angular/core';
import type { Signal } from '@angular/core';
import { NG_VALUE_ACCESSOR, NgControl } from '@angular/forms';
import type { ControlValueAccessor } from '@angular/forms';
import type { Editor } from '../api/editor';
import type { InitialSelection, NativeOptions, Toolbar } from '../api/editor-options';
import type { EditorMode } from '../api/editor-wrapper';
import { EditorTranslator } from '../api/translator';
import { EditorViewComponent } from '../content/editor-view.component';
import type { Removal } from '../content/sanitizer';
import type { EditorRef, RootAttributes } from '../editor-ref';
import { EditorService } from '../editor.service';
import { sameSettings } from '../settings';
import { CounterComponent } from './counter.component';
import type { CounterUnit } from './counter.component';

type Maybe<T> = T | null | undefined;

const toCssLength = (length: Maybe<number | string>): string | undefined =>
  length ? `${length}${isNaN(Number(length)) ? '' : 'px'}` : undefined;

const toCounterUnit = (unit: Maybe<CounterUnit | boolean | ''>): CounterUnit | undefined =>
  unit === '' || unit === true ? 'characters' : unit || undefined;

/** A rich-text form field. Its value is HTML, and `''` when empty. */
@Component({
  selector: 'quire-editor',
  imports: [CounterComponent, EditorViewComponent],
  templateUrl: './editor.component.html',
  styleUrl: './editor.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => EditorComponent), multi: true },
  ],
  host: {
    '[class.quire-disabled]': 'mode() === "disabled"',
    '[class.quire-single-line]': 'singleLine()',
    '[style.--quire-height]': 'height()',
    '[attr.aria-label]': 'null',
    '[attr.aria-labelledby]': 'null',
  },
})
export class EditorComponent implements ControlValueAccessor {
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
  readonly counter = input(undefined, { transform: toCounterUnit });
  /** Shown beside the count. It is the validators that enforce a limit. */
  readonly counterLimit = input<Maybe<number>>();
  readonly ariaLabel = input<Maybe<string>>(null, { alias: 'aria-label' });
  readonly ariaLabelledby = input<Maybe<string>>(null, { alias: 'aria-labelledby' });

  readonly ready = output<Editor>();
  readonly contentRemoved = output<readonly Removal[]>();
  readonly failed = output<unknown>();

  private readonly started = signal<Editor | null>(null);
  /** The running editor, or `null` before it is ready. */
  readonly editor: Signal<Editor | null> = this.started.asReadonly();

  protected readonly translator = inject(EditorTranslator);
  protected readonly value = signal('');
  protected readonly hasFailed = signal(false);
  protected readonly mode = computed((): EditorMode => {
    if (this.disabled()) return 'disabled';
    return this.readonly() ? 'readonly' : 'edit';
  });

  private readonly service = inject(EditorService);
  private readonly injector = inject(Injector);
  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly mount = viewChild.required<ElementRef<HTMLElement>>('mount');

  private readonly disabled = signal(false);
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
  }));

  private ref?: EditorRef;
  private wantsFocus = false;
  private onChange?: (value: string) => void;
  private onTouched?: () => void;

  constructor() {
    afterNextRender(() => this.start());
    effect(() => {
      this.settings();
      if (this.ref) untracked(() => this.start());
    });
    effect(() => {
      const mode = this.mode();
      untracked(() => this.ref?.setMode(mode));
    });
    effect(() => {
      const attributes = this.attributes();
      untracked(() => this.ref?.setAttributes(attributes));
    });
    inject(DestroyRef).onDestroy(() => this.stop());
  }

  /** Focuses the text, now or as soon as the engine is ready. */
  focus(): void {
    const editor = untracked(this.started);
    this.wantsFocus = !editor;
    editor?.focus();
  }

  writeValue(value: unknown): void {
    untracked(() => {
      const html = String(value ?? '');
      // Stores and Signal Forms write an edit straight back; that must not move the caret.
      if (html === this.value() && !this.isReset()) return;
      this.value.set(html);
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
      this.disabled.set(disabled);
      this.ref?.setMode(this.mode());
    });
  }

  protected start(): void {
    this.stop();
    this.hasFailed.set(false);
    const ref = this.service.createEditor(this.mount().nativeElement, {
      ...this.settings(),
      initialSelection: this.initialSelection(),
      injector: this.injector,
      field: this.host,
      onChange: (value) => {
        this.value.set(value);
        // As a native input's listener does: the views above may show the control's value.
        this.changeDetector.markForCheck();
        this.onChange?.(value);
      },
      onBlur: () => {
        this.changeDetector.markForCheck();
        this.onTouched?.();
      },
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

  private stop(): void {
    this.ref?.destroy();
    this.ref = undefined;
    this.started.set(null);
  }

  private show(editor: Editor): void {
    this.started.set(editor);
    if (this.wantsFocus) this.focus();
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
