import type { Provider } from '@angular/core';
import { EngineToken, CommandWrapper } from 'ngx-quire';
import type { ControlState, EditorMode, WrapperSetup } from 'ngx-quire';
import type { Artefacts } from 'ngx-quire/document';
import type * as Engine from './engine';
import type { QuireEngineOptions } from './options';

/** Makes Quire's own the engine, in an application, a route, an NgModule or a component. */
export function provideQuireEngine(options: QuireEngineOptions = {}): Provider[] {
  return [{ provide: EngineToken, useValue: () => new QuireWrapper(options) }];
}

export class QuireWrapper extends CommandWrapper {
  readonly engine = 'quire';
  override readonly leavesDragging = true;

  private code!: typeof Engine;
  private surface?: Engine.Surface;

  constructor(private readonly options: QuireEngineOptions = {}) {
    super();
  }

  get artefacts(): Artefacts {
    return this.running.artefacts;
  }

  get root(): HTMLElement {
    return this.running.root;
  }

  get viewport(): HTMLElement {
    return this.running.viewport;
  }

  async load(): Promise<void> {
    this.code = await import('./engine');
  }

  async start(setup: WrapperSetup): Promise<void> {
    this.delegateTo(setup);
    this.surface = new this.code.Surface(setup, { ...this.options, ...setup.options });
  }

  destroy(): void {
    this.surface?.destroy();
  }

  setContent(html: string): void {
    this.running.setContent(html);
  }

  getRange(): Range | undefined {
    return this.running.selection.range();
  }

  selectedCells(): readonly HTMLElement[] {
    return this.running.selection.cells();
  }

  override selectCells(cells: readonly HTMLElement[]): void {
    this.running.selection.selectCells(cells);
  }

  select(range: Range): void {
    this.running.selection.select(range);
  }

  undoStep(edit: () => void): void {
    edit();
  }

  setMode(mode: EditorMode): void {
    this.running.setMode(mode);
  }

  setControlState(_name: string, _state: ControlState): void {
    // The toolbar reads the editor's buttons itself.
  }

  /** Its menus are inside the field. */
  isInPopup(): boolean {
    return false;
  }

  private get running(): Engine.Surface {
    if (this.surface) return this.surface;
    throw new Error("The engine has not started yet. Do this in editor.on('ready', …).");
  }
}
