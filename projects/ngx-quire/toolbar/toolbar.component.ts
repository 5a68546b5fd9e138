import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  Injector,
  NgZone,
  ViewEncapsulation,
  afterNextRender,
  computed,
  inject,
  input,
  signal,
} from '@angular/core';
import type { Editor, Toolbar } from 'ngx-quire';
import { ToolbarStylesComponent } from './bar/styles.component';
import { ToolbarView } from './bar/toolbar-view';
import type { ToolbarContent } from './bar/toolbar-view';
import { currentField } from './current-field';
import { editorOf, toFieldList } from './fields';
import type { Fields } from './fields';
import { forEachPresent } from './for-each-present';
import { offerToolbarKey } from './toolbar-key';

/** Quire's toolbar, anywhere in the page. With several fields it acts on the one that last had focus. */
@Component({
  selector: 'quire-toolbar',
  imports: [ToolbarStylesComponent],
  template: '<quire-toolbar-styles hidden />',
  styleUrl: './toolbar.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'quire-themed quire-standalone' },
})
export class ToolbarComponent {
  readonly for = input.required<Fields>();
  /** As the field's `toolbar`. By default, the default toolbar. */
  readonly buttons = input<Toolbar>();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly fields = computed(() => toFieldList(this.for()));
  private readonly field = currentField(this.fields);
  private readonly editor = computed(() => {
    const field = this.field();
    return field && editorOf(field);
  });
  private lastGroups: ToolbarContent['groups'] = [];
  /** While a field starts or restarts, the buttons before keep their places. */
  private readonly content = computed((): ToolbarContent => {
    const editor = this.editor();
    if (editor) this.lastGroups = editor.buttonGroups(this.buttons());
    return { editor, groups: this.lastGroups };
  });
  /** There is none on a server. */
  private readonly view = signal<ToolbarView | undefined>(undefined);

  constructor() {
    const injector = inject(Injector);
    const zone = inject(NgZone);
    afterNextRender(() => zone.runOutsideAngular(() => this.draw(injector)));
    inject(DestroyRef).onDestroy(() => this.view()?.destroy());
    forEachPresent(
      () => this.fields().map(editorOf),
      (editor) => editor.addFieldPart(this.host),
    );
    forEachPresent(
      () => [this.view() && this.editor()],
      (editor) => this.serve(editor, this.view() as ToolbarView),
    );
    const isFullScreen = (editor?: Editor): boolean =>
      !!editor?.buttons().some(({ name, active }) => name === 'fullscreen' && active());
    forEachPresent(
      () => [isFullScreen(this.editor()) ? this.view() && this.editor() : undefined],
      (editor) => this.moveInto(editor, this.view() as ToolbarView),
    );
  }

  private draw(injector: Injector): void {
    const view = new ToolbarView(this.host, injector, this.content);
    // A lazy field starts when it is entered.
    view.listeners.add(view.bar, 'click', () => this.editor() || this.field()?.focus());
    this.view.set(view);
  }

  private serve(editor: Editor, view: ToolbarView): () => void {
    const keepInView = (): void => void view.keepInView();
    if (editor.root.matches(':focus')) keepInView();
    const stops = [offerToolbarKey(editor, view, 'last'), editor.listen('focusin', keepInView)];
    return () => stops.forEach((stop) => stop());
  }

  /** Full screen covers the page, and with it the button that leaves it. */
  private moveInto(editor: Editor, { bar }: ToolbarView): () => void {
    const { host } = this;
    const move = (parent: Element): void => {
      const focused = bar.querySelector<HTMLElement>(':focus');
      parent.append(bar);
      focused?.focus({ preventScroll: true });
    };
    const place = host.ownerDocument.createElement('quire-toolbar');
    editor.element.querySelector('quire-frame')?.prepend(place);
    move(place);
    return () => {
      move(host);
      place.remove();
    };
  }
}
