import type { Provider } from '@angular/core';
import { EngineToken, CommandWrapper } from 'ngx-quire';
import type { ControlState, EditorMode, WrapperSetup } from 'ngx-quire';
import type { Artefacts } from 'ngx-quire/document';
import type { Editor } from 'tinymce';
import type * as Engine from './engine';
import type { TinyMceConfig, TinyMcePlugin } from './tinymce-config';

/** Makes TinyMCE the engine, in an application, a route, an NgModule or a component. */
export function provideTinyMce(config: TinyMceConfig): Provider[] {
  if (!config?.licenseKey) {
    throw new Error("provideTinyMce() needs a licenseKey: 'gpl', or your commercial key.");
  }
  return [{ provide: EngineToken, useValue: () => new TinyMceWrapper(config) }];
}

export class TinyMceWrapper extends CommandWrapper {
  readonly engine = 'tinymce';

  private code!: typeof Engine;
  private instance?: Engine.TinyMceInstance;
  private readonly plugins = new Map<string, TinyMcePlugin>();
  private readonly buttons: string[] = [];

  constructor(private readonly config: TinyMceConfig) {
    super();
  }

  /** TinyMCE's own editor. It exists from `ready` on. */
  get native(): Editor {
    return this.running.editor;
  }

  get artefacts(): Artefacts {
    return this.running.artefacts;
  }

  get root(): HTMLElement {
    return this.native.getBody();
  }

  get viewport(): HTMLElement {
    return this.running.viewport;
  }

  /**
   * As `tinymce.PluginManager.add`, for this editor alone. Call it in `initialize`.
   * The plugin's `buttons` join the toolbar as an extension's do.
   */
  definePlugin(name: string, plugin: TinyMcePlugin, buttons: readonly string[] = []): void {
    this.plugins.set(name, plugin);
    this.buttons.push(...buttons);
  }

  override nativeButtons(): string[] {
    return this.buttons;
  }

  async load(): Promise<void> {
    this.code = await import('./engine');
    await this.code.loadParts(this.config);
  }

  start(setup: WrapperSetup): Promise<void> {
    this.delegateTo(setup);
    this.instance = new this.code.TinyMceInstance(setup);
    return this.instance.start(this.config, this.plugins);
  }

  destroy(): void {
    this.instance?.destroy();
  }

  setContent(html: string): void {
    this.code.setContent(this.native, html);
  }

  getRange(): Range | undefined {
    return this.code.getRange(this.native);
  }

  selectedCells(): HTMLElement[] {
    return this.code.selectedCells(this.native);
  }

  override selectCells(cells: readonly HTMLElement[]): void {
    this.code.selectCells(this.native, cells);
  }

  select(range: Range): void {
    this.code.select(this.native, range);
  }

  override indentStep(): { size?: string; property: 'margin' | 'padding' } {
    return this.code.indentStep(this.native);
  }

  undoStep(edit: () => void): void {
    edit();
    this.running.history.afterEdit();
  }

  override divertHistory(undoOrRedo: (direction: 'undo' | 'redo') => void): () => void {
    return this.running.history.divert(undoOrRedo);
  }

  setMode(mode: EditorMode): void {
    this.running.setMode(mode);
  }

  setControlState(name: string, state: ControlState): void {
    this.running.toolbar.setState(name, state);
  }

  isInPopup(focused: Element | null): boolean {
    return this.code.isInPopup(focused);
  }

  override filterPaste(html: string): string {
    return this.code.filterPaste(this.native, html);
  }

  private get running(): Engine.TinyMceInstance {
    if (this.instance) return this.instance;
    throw new Error("TinyMCE has not started yet. Do this in editor.on('ready', …).");
  }
}
