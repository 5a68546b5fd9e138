import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  NgZone,
  ViewEncapsulation,
  computed,
  inject,
  input,
} from '@angular/core';
import type { OnDestroy, OnInit } from '@angular/core';
import { Editor } from 'ngx-quire';
import type { Toolbar } from 'ngx-quire';
import { ToolbarView } from '../bar/toolbar-view';

/** What the floating toolbar's popup holds. */
@Component({
  selector: 'quire-floating-toolbar',
  template: '',
  styleUrl: './floating-toolbar.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[class.quire-by-touch]': 'isByTouch()' },
})
export class FloatingToolbarComponent implements OnInit, OnDestroy {
  readonly buttons = input.required<Toolbar>();
  readonly isByTouch = input(false);
  readonly onDrawn = input.required<(view: ToolbarView) => void>();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly editor = inject(Editor);
  private view?: ToolbarView;

  ngOnInit(): void {
    const { editor, host, injector } = this;
    const content = computed(() => ({ editor, groups: editor.buttonGroups(this.buttons()) }));
    this.view = this.zone.runOutsideAngular(() => new ToolbarView(host, injector, content));
    this.onDrawn()(this.view);
  }

  ngOnDestroy(): void {
    this.view?.destroy();
  }
}
