import { isPlatformBrowser } from '@angular/common';
import {
  DestroyRef,
  Directive,
  ElementRef,
  Injector,
  NgZone,
  PLATFORM_ID,
  afterNextRender,
  computed,
  effect,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import { CONTENT_DISPLAY } from '../../content/display-token';
import { injectSafeContent, renderInto } from '../../content/safe-content';
import { extensionLevels } from '../../extension-levels';
import type { EngineLifecycle } from '../engine-lifecycle';
import { LazyPreview } from './lazy-preview';
import { EMPTY_LINE } from './preview-content';
import type { PreviewContent } from './preview-content';

/** Enough to fill the window while the engine starts; all of a long value would be laid out twice. */
const EXCERPT_LENGTH = 20_000;

/** Shows a field's value until its engine is ready. In a lazy field it can be edited too. */
@Directive({ selector: '[quirePreview]' })
export class PreviewDirective {
  readonly engine = input.required<EngineLifecycle>({ alias: 'quirePreview' });

  private readonly root = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly toSafeContent = injectSafeContent();
  private readonly isOnServer = !isPlatformBrowser(inject(PLATFORM_ID));
  /** Content that a server has rendered must not shrink at hydration. */
  private readonly isFromServer = this.isOnServer || this.root.hasChildNodes();
  private readonly lazyPreview = signal<LazyPreview | undefined>(undefined);

  private readonly content = computed((): PreviewContent => {
    const { field, loaded, hasFailed } = this.engine();
    const source = loaded();
    const showsAll = this.isFromServer || field.lazy() || hasFailed();
    const html = showsAll ? source.html : source.html.slice(0, EXCERPT_LENGTH);
    const safe = this.toSafeContent(html, true);
    return { ...safe, html: safe.html || EMPTY_LINE, source };
  });

  constructor() {
    const injector = inject(Injector);
    const zone = inject(NgZone);
    // An engine that starts at once would make each component a second time.
    const shown = (): string =>
      this.isOnServer || this.engine().field.lazy() ? this.engine().loaded().html : '';
    const isServed = inject(CONTENT_DISPLAY, { optional: true })?.(this.root, shown, true);
    afterNextRender(() => {
      const engine = this.engine();
      if (!engine.field.lazy() || engine.hasBegun) return;
      const preview = new LazyPreview(this.root, engine, this.content(), {
        hasEagerExtension: extensionLevels(injector).some((level) =>
          level.some((extension) => extension?.eager),
        ),
        sanitize: (html) => this.toSafeContent(html, true),
        onFocusChange: (hasFocus) => zone.run(() => engine.field.onFocusChange(hasFocus)),
      });
      this.lazyPreview.set(preview);
      engine.useStandIn(preview);
    });
    effect(() => {
      const content = this.content();
      const preview = untracked(this.lazyPreview);
      if (preview) untracked(() => preview.show(content));
      else if (!(this.isOnServer && isServed?.())) renderInto(this.root, content);
    });
    effect(() => this.lazyPreview()?.updateAttributes());
    inject(DestroyRef).onDestroy(() => this.lazyPreview()?.destroy());
  }
}
