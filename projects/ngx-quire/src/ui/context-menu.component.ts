import { CdkMenu, CdkMenuItem } from '@angular/cdk/menu';
import {
  ChangeDetectionStrategy,
  Component,
  ViewEncapsulation,
  afterNextRender,
  inject,
  input,
  output,
  viewChild,
} from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import type { SafeHtml } from '@angular/platform-browser';
import type { WrapperItem } from '../api/editor-wrapper';

@Component({
  selector: 'quire-context-menu',
  imports: [CdkMenu, CdkMenuItem],
  template: `
    <div cdkMenu>
      @for (item of items(); track $index) {
        <button
          type="button"
          cdkMenuItem
          [attr.role]="item.active === undefined ? 'menuitem' : 'menuitemcheckbox'"
          [attr.aria-checked]="item.active"
          (cdkMenuItemTriggered)="chosen.emit(item)"
        >
          <span class="quire-menu-icon" aria-hidden="true" [innerHTML]="icon(item)"></span>
          {{ item.label }}
        </button>
      }
    </div>
  `,
  styleUrl: './context-menu.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ContextMenuComponent {
  readonly items = input.required<readonly WrapperItem[]>();
  readonly chosen = output<WrapperItem>();

  private readonly menu = viewChild.required(CdkMenu);
  private readonly sanitizer = inject(DomSanitizer);

  constructor() {
    afterNextRender(() => this.menu().focusFirstItem('keyboard'));
  }

  /** A `WrapperItem`'s icon has been through DOMPurify. */
  protected icon(item: WrapperItem): SafeHtml {
    return this.sanitizer.bypassSecurityTrustHtml(item.icon ?? '');
  }
}
