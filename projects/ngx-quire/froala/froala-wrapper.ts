import type { Provider } from '@angular/core';
import type FroalaEditor from 'froala-editor';
import type { DefineIconParameters } from 'froala-editor';
import { EngineToken, CommandWrapper } from 'ngx-quire';
import type { ControlState, EditorLocale, EditorMode, WrapperSetup } from 'ngx-quire';
import type { Artefacts } from 'ngx-quire/document';
import type { FroalaButton, FroalaConfig, FroalaPlugin } from './froala-config';
import type * as Engine from './engine';

/** Makes Froala the engine, in an application, a route, an NgModule or a component. */
export function provideFroala(config: FroalaConfig = {}): Provider[] {
  return [{ provide: EngineToken, useValue: () => new FroalaWrapper(config) }];
}

export class FroalaWrapper extends CommandWrapper {
  readonly engine = 'froala';
  override readonly footerHeight = 41;

  private code!: typeof Engine;
  private instance?: Engine.FroalaInstance;
  private readonly additions: Engine.Additions = {
    icons: new Map(),
    buttons: new Map(),
    plugins: new Map(),
  };

  constructor(private config: FroalaConfig = {}) {
    super();
  }

  /** Froala's own editor. It exists from `ready` on. */
  get native(): FroalaEditor {
    return this.running.editor;
  }

  get artefacts(): Artefacts {
    return this.code.ARTEFACTS;
  }

  get root(): HTMLElement {
    return this.native.el;
  }

  get viewport(): HTMLElement {
    return this.native.$wp[0];
  }

  /** As `FroalaEditor.DefineIcon`. Call it in `initialize`. */
  defineIcon(name: string, icon: Partial<DefineIconParameters>): void {
    this.additions.icons.set(name, icon);
  }

  /** As `FroalaEditor.RegisterCommand`, for this editor alone. Call it in `initialize`. */
  defineButton(name: string, button: FroalaButton): void {
    this.additions.buttons.set(name, button);
  }

  /** Adds to `FroalaEditor.PLUGINS`, for this editor alone. Call it in `initialize`. */
  definePlugin(name: string, plugin: FroalaPlugin): void {
    this.additions.plugins.set(name, plugin);
  }

  override nativeButtons(): string[] {
    return [...this.additions.buttons.keys()];
  }

  async load(locale?: EditorLocale): Promise<void> {
    this.code = await import('./engine');
    this.code.reserveKeysPlugin();
    const language = await this.code.loadLanguage(locale?.code ?? 'en');
    if (language) this.config = { ...this.config, options: { language, ...this.config.options } };
    await Promise.all(Object.values(this.config.plugins ?? {}).map((load) => load()));
  }

  start(setup: WrapperSetup): Promise<void> {
    this.delegateTo(setup);
    this.instance = new this.code.FroalaInstance(setup, this.config, this.additions);
    return this.instance.started;
  }

  destroy(): void {
    this.instance?.destroy();
  }

  setContent(html: string): void {
    this.running.setContent(html);
  }

  getRange(): Range | undefined {
    return this.code.getRange(this.native);
  }

  selectedCells(): HTMLElement[] {
    const cells = Array.from(this.code.selectedCells(this.native)) as HTMLElement[];
    // Froala also marks the one cell that holds the caret.
    return cells.length === 1 && this.getRange() ? [] : cells;
  }

  override selectCells(cells: readonly HTMLElement[]): void {
    this.code.selectCells(this.native, cells);
  }

  select(range: Range): void {
    this.code.select(this.native, range);
  }

  override indentStep(): { size?: number } {
    return { size: Number(this.native.opts.indentMargin) };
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

  isInPopup(): boolean {
    // Froala gives up focus while a picture or cells are selected.
    return !!this.native.popups.areVisible() || this.selectedCells().length > 0;
  }

  override filterPaste(html: string): string {
    return this.code.filterPaste(this.native, html);
  }

  private get running(): Engine.FroalaInstance {
    if (this.instance) return this.instance;
    throw new Error("Froala has not started yet. Do this in editor.on('ready', …).");
  }
}
