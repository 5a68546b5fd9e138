import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  ViewEncapsulation,
  afterNextRender,
  inject,
  input,
  output,
} from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import type { SafeHtml } from '@angular/platform-browser';
import type { WrapperItem } from '../api/editor-wrapper';

/** Not the CDK's menu, whose dependencies a bundler moves into the app's first bundle. */
@Component({
  selector: 'quire-context-menu',
  template: `
    @for (item of items(); track $index) {
      <button
        type="button"
        tabindex="-1"
        [attr.role]="item.active === undefined ? 'menuitem' : 'menuitemcheckbox'"
        [attr.aria-checked]="item.active"
        (click)="chosen.emit(item)"
      >
        <span class="quire-menu-icon" aria-hidden="true" [innerHTML]="icon(item)"></span>
        {{ item.label }}
      </button>
    }
  `,
  styleUrl: './context-menu.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'menu', '(keydown)': 'move($event)' },
})
export class ContextMenuComponent {
  readonly items = input.required<readonly WrapperItem[]>();
  readonly chosen = output<WrapperItem>();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly sanitizer = inject(DomSanitizer);

  constructor() {
    afterNextRender(() => this.host.querySelector('button')?.focus());
  }

  /** A `WrapperItem`'s icon has been through DOMPurify. */
  protected icon(item: WrapperItem): SafeHtml {
    return this.sanitizer.bypassSecurityTrustHtml(item.icon ?? '');
  }

  protected move(event: KeyboardEvent): void {
    const buttons = [...this.host.querySelectorAll('button')];
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    buttons.at(to % buttons.length)?.focus();
  }
}
