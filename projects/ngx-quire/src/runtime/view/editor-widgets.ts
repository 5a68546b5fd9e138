import { PendingTasks } from '@angular/core';
import type { Injector } from '@angular/core';
import { ɵWIDGETS as WIDGETS } from 'ngx-quire/document';
import { ɵFirstUse as FirstUse } from 'ngx-quire/editing';
import { Editor } from '../../api/editor';
import type { Widget } from '../../api/widget';
import { followAnchor } from '../../content/follow-anchor';
import type { LiveWidgets } from '../../widgets/live-widgets';
import type { Callbacks } from '../callbacks';

/** The kinds of widget that one editor has. Their code is fetched once the text has one. */
export class EditorWidgets {
  private readonly widgets = new Map<string, Widget>();
  private show?: () => void;

  constructor(private readonly callbacks: Callbacks) {}

  add(widget: Widget): () => void {
    const { widgets } = this;
    const { name } = widget;
    if (widgets.has(name)) throw new Error(`This editor already has a widget named "${name}".`);
    widgets.set(name, widget);
    this.show?.();
    return () => {
      widgets.delete(name);
      this.show?.();
    };
  }

  /** `clean` is the way in for HTML. Returns the clean-up. */
  connect(injector: Injector, clean: (html: string) => string): () => void {
    const { widgets, callbacks } = this;
    const editor = injector.get(Editor);
    const live = new FirstUse<LiveWidgets>(async () => {
      const { LiveWidgets } = await import('../../widgets/live-widgets');
      return () => callbacks.inEngine(() => new LiveWidgets(injector, widgets, clean));
    }, editor);
    const load = (): void => {
      if (!live.made && widgets.size > 0 && editor.getHtml().includes(' data-widget="'))
        injector.get(PendingTasks).run(() => live.get());
    };
    this.show = () => (live.made ? live.made.update() : load());
    editor.on('load', load);
    editor.on('change', load);
    // Unlike the text's links, those in a fallback are not editable, and would leave the page.
    editor.listen('click', (event) => {
      const link = (event.target as Element).closest('a[href]');
      if (!link?.closest(WIDGETS) || editor.readonly()) return;
      followAnchor(event);
      event.preventDefault();
    });
    return () => {
      this.show = undefined;
      live.destroy();
    };
  }
}
