import { CSP_NONCE, EnvironmentInjector, createComponent, isDevMode } from '@angular/core';
import type { ComponentRef, Type } from '@angular/core';
import { EditorComponent as VendorComponent } from '@tinymce/tinymce-angular';
import { ɵaddEngineStyles as addEngineStyles } from 'ngx-quire/document';
import { Editor as QuireEditor } from 'ngx-quire';
import type { EditorLocale, EditorMode, WrapperSetup } from 'ngx-quire';
import type { Editor, RawEditorOptions } from 'tinymce';
import { artefactsOf } from './artefacts';
import { checkEditor, checkTinyMce, hasListKeysInPlugin } from './compatibility';
import { tinymce, withOwnCore } from './core';
import { TinyMceHistory } from './history';
import { KEYS_PLUGIN, routeKeys } from './keys';
import { routeFormats } from './formats';
import { detachFromLoaders } from './loaders';
import { assignPlugins, checkPluginsAreLoaded, registerPlugins } from './native-plugins';
import type { Plugins } from './native-plugins';
import { inNativeWords, optionsFor } from './options';
import {
  mendMenuItems,
  mendReadonlyEscape,
  raiseDialogs,
  raiseMenus,
  raiseMenusOnUse,
} from './popups';
import { routeTableTools } from './tables';
import { TinyMceThemeComponent } from './theme.component';
import type { TinyMceConfig } from './tinymce-config';
import { TinyMceToolbar } from './toolbar';
import { selectWidgetsPlainly } from './widgets';

const START_TIMEOUT_MS = 30_000;

/** One running TinyMCE editor, inside the vendor's Angular component. */
export class TinyMceInstance {
  editor!: Editor;
  history!: TinyMceHistory;
  readonly toolbar: TinyMceToolbar;
  readonly artefacts = artefactsOf(() => this.editor);

  private readonly host: ComponentRef<TinyMceThemeComponent>;
  private readonly menuWatch: MutationObserver;
  private vendor?: ComponentRef<VendorComponent>;

  constructor(private readonly setup: WrapperSetup) {
    checkTinyMce();
    this.toolbar = new TinyMceToolbar(setup);
    this.host = this.create(TinyMceThemeComponent, setup.container);
    this.menuWatch = mendMenuItems(this.host.location.nativeElement);
    raiseMenusOnUse(this.host.location.nativeElement);
  }

  get viewport(): HTMLElement {
    return this.editor.inline
      ? this.vendor?.location.nativeElement
      : (this.editor.getContentAreaContainer().parentElement as HTMLElement);
  }

  start(config: TinyMceConfig, own: Plugins): Promise<void> {
    const host: HTMLElement = this.host.location.nativeElement;
    const options = optionsFor(config, this.setup.options, {
      ...inNativeWords(this.setup.settings),
      toolbar: this.toolbar.setting,
      fixed_toolbar_container_target: host.firstElementChild as HTMLElement,
      plugins: [...own.keys()],
      // Only the iframe works in a shadow root.
      inline: !(host.getRootNode() instanceof ShadowRoot),
      language: addLanguage(this.setup.locale),
      ...(this.setup.toolbarInOneRow && {
        toolbar_mode: 'floating',
        mobile: { toolbar_mode: 'floating' },
      }),
    });
    const plugins: Plugins = new Map(own).set(KEYS_PLUGIN, (editor) =>
      routeKeys(editor, this.setup),
    );
    options.plugins = [options.plugins ?? [], KEYS_PLUGIN].flat();
    if (hasListKeysInPlugin())
      options.plugins = [...options.plugins.filter((name) => name !== 'lists'), 'lists'];
    registerPlugins(plugins);
    checkPluginsAreLoaded([options.plugins ?? []].flat());

    const hasOurSkin = options.skin === false;
    if (hasOurSkin) this.addSkin(host, 'skin');

    let timer: ReturnType<typeof setInterval>;
    return new Promise<void>((resolve, reject) => {
      const fail = (reason: string): void =>
        reject(new Error(`TinyMCE failed to start: ${reason}`));
      const deadline = Date.now() + START_TIMEOUT_MS;
      timer = setInterval(() => {
        if (!options.inline && !host.isConnected) fail('its iframe was taken out of the page.');
        if (Date.now() > deadline) fail('it gave no answer in 30 seconds.');
      }, 100);
      const attempt = (step: () => void): void => {
        try {
          step();
        } catch (error) {
          reject(error);
        }
      };
      const setup = (editor: Editor): void => {
        this.editor = editor;
        editor.on('PreInit', () => attempt(() => checkEditor(editor)));
        detachFromLoaders(editor);
        assignPlugins(editor, plugins);
        this.toolbar.register(editor);
        mendReadonlyEscape(host, editor);
        routeFormats(editor, this.setup.injector.get(QuireEditor));
        this.history = new TinyMceHistory(editor, this.setup);
        routeTableTools(editor, this.setup);
        selectWidgetsPlainly(editor);
        editor.on('SkinLoadError ThemeLoadError ModelLoadError', (event) => fail(event.message));
        editor.on('OpenWindow', () => raiseDialogs(host));
        // Focus in an iframe is not heard outside it.
        if (!options.inline) editor.on('focus', () => raiseMenus(host));
        editor.on('init', () => {
          if (hasOurSkin)
            this.addSkin(editor.getBody(), editor.inline ? 'content.inline' : 'content');
          // TinyMCE gives the text the language's direction, where the page's is meant.
          if (!options.directionality) editor.getBody().removeAttribute('dir');
          editor.getContainer()?.setAttribute('dir', this.setup.locale.direction);
          const unknown = isDevMode() ? this.toolbar.unknownNames(editor).join(', ') : '';
          if (unknown) console.warn(`Quire and TinyMCE have no button named: ${unknown}`);
          resolve();
        });
        attempt(() => options.setup?.(editor));
      };
      this.mountVendor(host, config.licenseKey, { ...options, setup });
    }).finally(() => clearInterval(timer));
  }

  setMode(mode: EditorMode): void {
    const { editor } = this;
    const { setRng } = editor.selection;
    // On being enabled TinyMCE selects its text again, which takes focus from the rest of the form.
    if (!editor.hasFocus()) editor.selection.setRng = () => undefined;
    try {
      // Not the `disabled` option: that takes effect later, out of order with this.
      editor.mode.set(mode === 'edit' ? 'design' : 'readonly');
    } finally {
      editor.selection.setRng = setRng;
    }
    // When read-only, TinyMCE stays editable and takes back what an input method writes.
    editor.getBody().contentEditable = String(mode === 'edit');
    this.toolbar.redraw();
  }

  destroy(): void {
    // Destroyed without an editor, the vendor's component removes every editor on the page.
    if (this.vendor?.instance.editor) {
      // TinyMCE would serialise the content and put it back into the page.
      this.editor.getBody()?.replaceChildren();
      withOwnCore(() => this.vendor?.destroy());
    }
    this.menuWatch.disconnect();
    this.host.destroy();
  }

  private addSkin(element: Element, part: string): void {
    const css = (): string =>
      String(tinymce.Resource.get(`ui/oxide/${part}.css`))
        // With this rule as it is, any new class on an element around the text restyles all of the text.
        .replaceAll('[class*=language-] ::selection', '[class*=language-] span::selection')
        // These are for its `codesample` plugin, and would reach all code on the page.
        .replaceAll('[class*=language-]', '[data-mce-highlighted]');
    addEngineStyles(element, `tinymce-${part}`, css, this.setup.injector.get(CSP_NONCE, null));
  }

  private mountVendor(host: HTMLElement, licenseKey: string, init: RawEditorOptions): void {
    // It is bound to no form and hears no event, so that it serialises nothing.
    const inputs = { licenseKey, init, allowedEvents: [], modelEvents: 'quire-none' };
    this.vendor = this.create(VendorComponent, host);
    for (const [name, value] of Object.entries(inputs)) this.vendor.setInput(name, value);
    withOwnCore(() => this.vendor?.changeDetectorRef.detectChanges());
  }

  private create<T>(type: Type<T>, parent: HTMLElement): ComponentRef<T> {
    const environmentInjector = this.setup.injector.get(EnvironmentInjector);
    const ref = createComponent(type, { environmentInjector });
    parent.append(ref.location.nativeElement);
    return ref;
  }
}

/** Returns the code. With strings for it, TinyMCE asks the server for no language file. */
function addLanguage({ code, direction, strings }: EditorLocale): string {
  tinymce.addI18n(code, { ...strings, _dir: direction });
  return code;
}
