import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  ViewEncapsulation,
  computed,
  inject,
  input,
  signal,
} from '@angular/core';
import type { OnDestroy } from '@angular/core';
import { Editor, EditorTranslator } from 'ngx-quire';
import type { PanelRef } from 'ngx-quire';
import type { BubbleGroups, BubbleItem } from './bubble-item';
import { BubbleMenuComponent } from './bubble-menu.component';
import { IconDirective } from './icon.directive';
import { moveFocus } from './roving-focus';
import { shownItems } from './shown-items';
import type { ShownItem } from './shown-items';

@Component({
  selector: 'quire-bubble',
  imports: [IconDirective],
  template: `
    @for (shown of items(); track $index) {
      @let item = shown.item;
      @if (shown.startsGroup) {
        <span role="separator" aria-orientation="vertical"></span>
      }
      <button
        #button
        type="button"
        [title]="shown.label"
        [tabIndex]="$index === tabStop() ? 0 : -1"
        [attr.aria-label]="item.text ? shown.label + ': ' + item.text : shown.label"
        [attr.aria-pressed]="shown.isActive"
        [attr.aria-disabled]="!shown.isEnabled || null"
        [attr.aria-haspopup]="item.menu ? 'menu' : null"
        [attr.aria-expanded]="item.menu ? menu()?.button === button : null"
        (focus)="lastFocused.set($index)"
        (click)="press(shown, button)"
        (keydown.arrowdown)="item.menu && press(shown, button); $event.preventDefault()"
      >
        @if (item.icon) {
          <span [quireIcon]="item.icon"></span>
        }
        @if (item.text || !item.icon) {
          <bdi>{{ item.text ?? shown.label }}</bdi>
        }
      </button>
    }
  `,
  styleUrl: './bubble.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'toolbar',
    '[attr.aria-label]': 'translator.translate(label())',
    '(keydown)': 'moveFocus(host, $event)',
    '(mousedown)': 'menu() && $event.preventDefault()',
    // Froala would let go of its selected picture.
    '(mouseup)': '$event.stopPropagation()',
    '(touchend)': '$event.stopPropagation()',
  },
})
export class BubbleComponent implements OnDestroy {
  readonly label = input.required<string>();
  readonly groups = input.required<() => BubbleGroups>();

  protected readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly translator = inject(EditorTranslator);
  protected readonly moveFocus = moveFocus;
  protected readonly lastFocused = signal(0);
  protected readonly menu = signal<{ button: HTMLElement; ref: PanelRef } | undefined>(undefined);
  protected readonly tabStop = computed(() =>
    Math.min(this.lastFocused(), this.items().length - 1),
  );
  protected readonly items = computed(() => {
    // Items read their element, which is no signal. This read is one that follows each edit.
    this.editor.getRange();
    return shownItems(this.groups()(), this.editor, this.translator);
  });

  private readonly editor = inject(Editor);

  ngOnDestroy(): void {
    this.menu()?.ref.close();
  }

  protected press({ item, isEnabled }: ShownItem, button: HTMLElement): void {
    const open = this.menu();
    open?.ref.close();
    if (!isEnabled || open?.button === button) return;
    if (item.menu) void this.openMenu(item, button);
    else item.run?.(button);
  }

  private async openMenu({ label, menu }: BubbleItem, button: HTMLElement): Promise<void> {
    const byKeyboard = button.matches(':focus');
    const choose = (item: BubbleItem): void => {
      ref.close();
      if (!byKeyboard) this.editor.focus();
      item.run?.(button);
    };
    const ref: PanelRef = this.editor.openPopup(BubbleMenuComponent, {
      title: label,
      anchor: button,
      focus: true,
      inputs: { label, groups: menu, choose },
    });
    this.menu.set({ button, ref });
    await ref.closed;
    if (this.menu()?.ref === ref) this.menu.set(undefined);
  }
}
