import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterNextRender,
  computed,
  inject,
  input,
} from '@angular/core';
import { Editor, EditorTranslator, PanelRef } from 'ngx-quire';
import type { BubbleGroups, BubbleItem } from './bubble-item';
import { IconDirective } from './icon.directive';
import { moveFocus } from './roving-focus';
import { shownItems } from './shown-items';

/** The editor leaves it to a menu to dismiss itself. Its styles come with the bubble's. */
@Component({
  selector: 'quire-bubble-menu',
  imports: [IconDirective],
  template: `
    @for (shown of items(); track $index) {
      @if (shown.startsGroup) {
        <span role="separator"></span>
      }
      <!-- eslint-disable @angular-eslint/template/no-autofocus -- A menu opens on its checked item. -->
      <button
        type="button"
        [attr.role]="shown.isActive === undefined ? 'menuitem' : 'menuitemcheckbox'"
        [attr.aria-checked]="shown.isActive"
        [attr.aria-disabled]="!shown.isEnabled || null"
        [attr.autofocus]="shown.isActive || null"
        (click)="shown.isEnabled && choose()(shown.item)"
      >
        @if (shown.item.icon; as icon) {
          <span [quireIcon]="icon"></span>
        }
        <bdi>{{ shown.item.text ?? shown.label }}</bdi>
      </button>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'menu',
    '[attr.aria-label]': 'translator.translate(label())',
    '(keydown)': 'handleKey($event)',
    '(focusout)': 'closeOnLeaving($event)',
    // Safari gives a pressed button no focus, which would look like leaving.
    '(mousedown)': '$event.preventDefault()',
    // Froala would let go of its selected picture.
    '(mouseup)': '$event.stopPropagation()',
    '(touchend)': '$event.stopPropagation()',
  },
})
export class BubbleMenuComponent {
  readonly label = input.required<string>();
  readonly groups = input.required<() => BubbleGroups>();
  readonly choose = input.required<(item: BubbleItem) => void>();

  protected readonly translator = inject(EditorTranslator);
  protected readonly items = computed(() =>
    shownItems(this.groups()(), this.editor, this.translator),
  );

  private readonly editor = inject(Editor);
  private readonly ref = inject(PanelRef);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    // Once the popup has been placed, and so has its height.
    afterNextRender(() =>
      requestAnimationFrame(() =>
        this.host.querySelector(':focus')?.scrollIntoView({ block: 'nearest' }),
      ),
    );
  }

  protected handleKey(event: KeyboardEvent): void {
    if (!/^(?:Escape|Tab)$/.test(event.key)) return moveFocus(this.host, event, true);
    event.preventDefault();
    event.stopPropagation();
    this.ref.close();
  }

  protected closeOnLeaving({ relatedTarget }: FocusEvent): void {
    if (this.host.closest('quire-popover')?.contains(relatedTarget as Node | null)) return;
    queueMicrotask(() => this.ref.close());
  }
}
