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
import type { OnInit } from '@angular/core';
import { ɵsetHtml as setHtml } from 'ngx-quire/document';
import type { WrapperItem } from '../api/editor-wrapper';

/** Without the CDK's menu or `@for`, whose code a bundler moves into the app's first bundle. */
@Component({
  selector: 'quire-context-menu',
  template: '',
  styleUrl: './context-menu.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'menu', '(keydown)': 'move($event)' },
})
export class ContextMenuComponent implements OnInit {
  readonly items = input.required<readonly WrapperItem[]>();
  readonly chosen = output<WrapperItem>();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    afterNextRender(() => this.host.querySelector('button')?.focus());
  }

  ngOnInit(): void {
    for (const item of this.items()) {
      const button = this.host.appendChild(document.createElement('button'));
      // A `WrapperItem`'s icon has been through DOMPurify.
      setHtml(button, `<span class="quire-menu-icon" aria-hidden="true">${item.icon ?? ''}</span>`);
      button.append(item.label);
      button.tabIndex = -1;
      button.setAttribute('role', item.active === undefined ? 'menuitem' : 'menuitemcheckbox');
      if (item.active !== undefined) button.setAttribute('aria-checked', String(item.active));
      button.addEventListener('click', () => this.chosen.emit(item));
    }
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
