import { EnvironmentInjector, effect, untracked } from '@angular/core';
import type { Injector } from '@angular/core';
import { ɵselectedObject as selectedObject } from 'ngx-quire/editing';
import { Editor } from '../api/editor';
import type { Widget } from '../api/widget';
import type { MountedWidget } from './mounted-widget';
import { WidgetEdits, isDeleted } from './widget-edits';
import { WidgetHost } from './widget-host';
import { enterByKeyboard, isolateInput, reachLineEnds } from './widget-input';

/** The widgets of one editor, which can be selected and edited. */
export class LiveWidgets {
  private readonly editor: Editor;
  private readonly host: WidgetHost;
  private readonly stops: (() => void)[];
  private endPart?: () => void;
  private selected = new Set<MountedWidget>();

  constructor(
    injector: Injector,
    widgets: ReadonlyMap<string, Widget>,
    clean: (html: string) => string,
  ) {
    const editor = (this.editor = injector.get(Editor));
    const host: WidgetHost = (this.host = new WidgetHost({
      root: editor.root,
      field: editor.element,
      artefacts: editor.wrapper.artefacts,
      injector,
      widgets,
      refFor: (mounted) => new WidgetEdits(mounted, editor, host, clean),
      prepare: (mounted, isNew) => this.prepare(mounted, isNew),
    }));
    const following = effect(
      () => {
        editor.readonly();
        untracked(() => host.mounted.forEach((mounted) => this.prepare(mounted, false)));
      },
      { injector: injector.get(EnvironmentInjector), manualCleanup: true },
    );
    this.stops = [
      () => following.destroy(),
      editor.on('load', () => {
        host.clear();
        host.update();
      }),
      ...(['selection', 'change', 'focus', 'blur'] as const).map((event) =>
        editor.on(event, () => this.showSelection()),
      ),
      reachLineEnds(editor),
      enterByKeyboard(editor, () => {
        const { root, wrapper } = editor;
        const object = selectedObject(editor.getRange(), { root, artefacts: wrapper.artefacts });
        return object && host.mounted.get(object);
      }),
    ];
    host.update();
  }

  update(): void {
    this.host.update();
  }

  destroy(): void {
    this.stops.forEach((stop) => stop());
    this.host.destroy();
  }

  private prepare(mounted: MountedWidget, isNew: boolean): void {
    const { frame, component } = mounted;
    const isStruck = isDeleted(mounted);
    const isReadonly = this.editor.readonly();
    if (isNew) {
      isolateInput(this.editor, mounted);
      frame.addEventListener('focusin', () => this.enter(mounted));
      component.set({ selected: false });
    }
    frame.classList.toggle('quire-deleted', isStruck);
    frame.classList.toggle('quire-in-editor', !isReadonly);
    component.set({ readonly: isReadonly || isStruck });
  }

  /** As a part of the field, a widget can open a menu or a list outside it, and the control stays untouched. */
  private enter({ frame }: MountedWidget): void {
    this.endPart?.();
    this.endPart = this.editor.addFieldPart(frame);
    this.showSelection();
  }

  private showSelection(): void {
    const { editor, host, selected: before } = this;
    if (host.mounted.size + before.size === 0) return;
    const range = editor.root.matches(':focus-within') ? editor.wrapper.getRange() : undefined;
    const all = range && !range.collapsed ? [...host.mounted.values()] : [];
    this.selected = new Set(all.filter(({ element }) => range?.intersectsNode(element)));
    for (const mounted of [...before, ...this.selected]) {
      const selected = this.selected.has(mounted);
      if (selected === before.has(mounted) || mounted.component.ref.hostView.destroyed) continue;
      mounted.frame.classList.toggle('quire-selected', selected);
      mounted.component.set({ selected });
    }
  }
}
