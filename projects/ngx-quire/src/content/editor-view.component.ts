import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  EnvironmentInjector,
  ErrorHandler,
  Injector,
  afterNextRender,
  computed,
  createComponent,
  effect,
  inject,
  input,
  output,
  untracked,
} from '@angular/core';
import { StorageFormat, ɵreadValue as readValue } from 'ngx-quire/document/text';
import { ɵEMBED_HOSTS as EMBED_HOSTS } from 'ngx-quire/private';
import { StylesComponent } from '../ui/styles.component';
import { CONTENT_DISPLAY } from './display-token';
import { clickedFragment, followAnchor, scrollToFragment } from './follow-anchor';
import { injectSafeContent, loadRendering, renderInto, rendering } from './safe-content';
import type { Removal } from 'ngx-quire/document/safe';

/** Shows stored HTML as the editor does, without an engine. */
@Component({
  selector: 'quire-view',
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'quire-content',
    '(click)': 'follow($event)',
  },
})
export class EditorViewComponent {
  readonly html = input<string | null | undefined>('');
  /** The format of `html`, such as Markdown. `null` for HTML. */
  readonly storageFormat = input(inject(StorageFormat, { optional: true }));
  readonly contentRemoved = output<readonly Removal[]>();

  private readonly toSafeContent = injectSafeContent();
  private readonly embedHosts = inject(EMBED_HOSTS);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly source = computed(() =>
    readValue(this.storageFormat(), this.html() ?? '', this.embedHosts, (error) =>
      untracked(() => this.errorHandler.handleError(error)),
    ),
  );
  private readonly content = computed(() => this.toSafeContent(this.source()));
  /** A signal of its own, so that the same HTML is not rendered again when DOMPurify arrives. */
  private readonly safeHtml = computed(() => this.content().html);

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly destroyRef = inject(DestroyRef);

  constructor() {
    // As the view's own styles, they would be in the bundle twice.
    const styles = createComponent(StylesComponent, {
      environmentInjector: inject(EnvironmentInjector),
    });
    this.destroyRef.onDestroy(() => styles.destroy());
    const isServed = inject(CONTENT_DISPLAY, { optional: true })?.(this.host, this.source, false);
    // Not a binding, which would need Angular's policy for bypassing its sanitiser.
    effect(() => isServed?.() || renderInto(this.host, { html: this.safeHtml() }));
    // Content that is served, or the same from both sanitisers, is not rendered again.
    effect(() => rendering()?.colorText(this.host));
    effect(() => {
      const { removed } = this.content();
      if (removed?.length) this.contentRemoved.emit(removed);
    });
  }

  protected follow(event: Event): void {
    const fragment = clickedFragment(event);
    if (fragment === undefined || !this.content().isProvisional) return followAnchor(event);
    // Provisional content has no ids, so the link would leave the page.
    event.preventDefault();
    const scroll = (): boolean => scrollToFragment(this.host, fragment);
    loadRendering().then(
      () => this.destroyRef.destroyed || afterNextRender(scroll, { injector: this.injector }),
      () => undefined,
    );
  }
}
