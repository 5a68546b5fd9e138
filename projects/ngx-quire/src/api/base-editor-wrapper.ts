import type { Artefacts } from 'ngx-quire/document';
import { CommandWrapper } from './command-wrapper';
import type { ControlState, EditorMode, WrapperSetup } from './editor-wrapper';
import type { EditorLocale } from './translator';

/** How Quire works a plain editable element. The runtime provides it, which keeps its code out of the first bundle. */
export abstract class PlainElement {
  abstract readonly artefacts: Artefacts;
  abstract setContent(root: HTMLElement, html: string): void;
  abstract getRange(root: HTMLElement): Range | undefined;
  abstract select(root: HTMLElement, range: Range): void;
}

/**
 * The start of an engine of your own. Its defaults suit a plain `contenteditable` element, and leave
 * editing and undo to Quire.
 */
export abstract class BaseEditorWrapper extends CommandWrapper {
  private plain!: PlainElement;

  get artefacts(): Artefacts {
    return this.plain.artefacts;
  }

  async load(_locale?: EditorLocale): Promise<void> {
    // By default there is nothing to fetch.
  }

  async start(setup: WrapperSetup): Promise<void> {
    this.delegateTo(setup);
    this.plain = setup.injector.get(PlainElement);
    await this.mount(setup);
    this.setMode('edit');
  }

  setContent(html: string): void {
    this.plain.setContent(this.root, html);
  }

  getRange(): Range | undefined {
    return this.plain.getRange(this.root);
  }

  selectedCells(): readonly HTMLElement[] {
    return [];
  }

  select(range: Range): void {
    this.plain.select(this.root, range);
  }

  undoStep(edit: () => void): void {
    edit();
  }

  setMode(mode: EditorMode): void {
    this.root.setAttribute('contenteditable', String(mode === 'edit'));
  }

  setControlState(_name: string, _state: ControlState): void {
    // By default there is no toolbar.
  }

  isInPopup(_focused: Element | null): boolean {
    return false;
  }

  /** Builds the engine in `setup.container`, and offers its keys to `setup.handleKey`. */
  protected abstract mount(setup: WrapperSetup): void | Promise<void>;
}
