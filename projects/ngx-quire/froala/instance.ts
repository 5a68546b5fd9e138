import { CSP_NONCE, EnvironmentInjector, createComponent, isDevMode } from '@angular/core';
import type { ComponentRef } from '@angular/core';
import FroalaEditor from 'froala-editor';
import { ɵaddEngineStyles as addEngineStyles, ɵsetHtml as setHtml } from 'ngx-quire/document';
import { Editor } from 'ngx-quire';
import type { EditorMode, WrapperSetup } from 'ngx-quire';
import {
  describeToolbar,
  inheritDirection,
  shareNothing,
  shortenEmptyCheck,
  supportShadowRoot,
} from './adjustments';
import { checkEditor, checkFroala } from './compatibility';
import { routeFormats } from './formats';
import type { FroalaConfig } from './froala-config';
import { FroalaHistory } from './history';
import { addKeysPlugin } from './keys';
import { registerButtons, registerPlugins } from './native-additions';
import type { Additions } from './native-additions';
import { inNativeWords, optionsFor } from './options';
import { placePopupsIn } from './popups';
import { serveReadonlyToolbar } from './readonly-toolbar';
import { deselectObjects } from './selection';
import { routeTableTools } from './tables';
import { FroalaThemeComponent } from './theme.component';
import { FroalaToolbar } from './toolbar';
import { vendorStyles } from './vendor-styles';
import { backportToVersion4 } from './version-4';

type Handlers = Record<string, ((this: FroalaEditor) => unknown) | undefined>;

/** One running Froala editor. */
export class FroalaInstance {
  readonly editor: FroalaEditor;
  readonly toolbar: FroalaToolbar;
  readonly started: Promise<void>;
  history!: FroalaHistory;

  private readonly host: ComponentRef<FroalaThemeComponent>;

  constructor(setup: WrapperSetup, config: FroalaConfig, additions: Additions) {
    checkFroala();
    const { container, injector } = setup;
    addEngineStyles(container, 'froala', vendorStyles, injector.get(CSP_NONCE, null));
    this.host = createComponent(FroalaThemeComponent, {
      environmentInjector: injector.get(EnvironmentInjector),
    });
    const host: HTMLElement = container.appendChild(this.host.location.nativeElement);
    const target = host.appendChild(container.ownerDocument.createElement('div'));

    this.toolbar = new FroalaToolbar(setup.toolbar, additions, injector);
    addKeysPlugin(additions, setup);
    const options = optionsFor(config, setup.options, {
      toolbarButtons: setup.toolbarInOneRow
        ? this.toolbar.inOneRow(host.clientWidth)
        : this.toolbar.groups,
      pluginsEnabled: [...additions.plugins.keys()],
      ...inNativeWords(setup.settings),
    });
    if (setup.settings.linkTools === false)
      options.pluginsEnabled = options.pluginsEnabled?.filter((name) => name !== 'url');
    const liveWhenOff = [
      ...this.toolbar.liveWhenOff,
      ...(options.toolbarButtonsEnabledOnEditorOff ?? []),
    ];
    options.toolbarButtonsEnabledOnEditorOff = liveWhenOff;
    host.classList.toggle('quire-no-toolbar', options['toolbarButtons']?.toString() === '');

    const { promise, resolve, reject } = withResolvers();
    this.started = promise;
    const handlers = (options['events'] ?? {}) as Handlers;
    const after = (name: string, ours: () => void) => (): void => {
      try {
        ours();
        handlers[name]?.call(this.editor);
      } catch (error) {
        reject(error);
      }
    };
    options['events'] = {
      ...handlers,
      // Froala builds its toolbar right after this, with no other editor in between.
      init: after('init', () => {
        registerButtons(additions);
        inheritDirection(this.editor, options['direction']);
      }),
      initialized: after('initialized', () => {
        checkEditor(this.editor);
        this.history = new FroalaHistory(this.editor, setup);
        this.toolbar.attach(this.editor);
        placePopupsIn(this.editor, host);
        serveReadonlyToolbar(this.editor, host);
        shortenEmptyCheck(this.editor);
        routeTableTools(this.editor, setup);
        supportShadowRoot(this.editor);
        describeToolbar(this.editor, setup);
        backportToVersion4(this.editor, liveWhenOff);
        if (isDevMode()) warnOfUnknownButtons(this.toolbar.groups);
        queueMicrotask(resolve);
      }),
    };

    this.editor = new FroalaEditor(target, { ...options, initOnClick: false });
    // Set only now, because the constructor turns the options into JSON.
    if (this.editor.opts.scrollableContainer === 'body') {
      Object.assign(this.editor.opts, { scrollableContainer: host });
    }
    shareNothing(this.editor);
    routeFormats(this.editor, injector.get(Editor), additions);
    registerPlugins(this.editor, additions);
    // Froala starts in a timer that it has just set. If it throws there, no event says so.
    setTimeout(() => reject(new Error('Froala failed to start. The error before this says why.')));
  }

  setContent(html: string): void {
    const { editor } = this;
    deselectObjects(editor);
    setHtml(editor.el, html || '<p><br></p>');
    editor.events.trigger('html.set', [], true);
    editor.placeholder.refresh();
  }

  setMode(mode: EditorMode): void {
    const { editor } = this;
    if (mode === 'edit') return void editor.edit.on();
    deselectObjects(editor);
    editor.edit.off();
  }

  destroy(): void {
    const { editor } = this;
    try {
      // Froala would serialise the content and put it back into the page.
      editor.el.replaceChildren();
      editor.destroy();
    } finally {
      this.host.destroy();
    }
  }
}

function withResolvers(): { promise: Promise<void>; resolve(): void; reject(e: unknown): void } {
  let resolve!: () => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<void>((...settle) => ([resolve, reject] = settle));
  return { promise, resolve, reject };
}

function warnOfUnknownButtons(groups: readonly string[][]): void {
  const unknown = groups.flat().filter((name) => !(name in FroalaEditor.COMMANDS));
  if (unknown.length > 0)
    console.warn(`Quire and Froala have no button named: ${unknown.join(', ')}`);
}
