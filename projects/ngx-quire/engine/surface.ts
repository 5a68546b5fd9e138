import type { EditorMode, WrapperSetup } from 'ngx-quire';
import { ɵsetHtml as setHtml } from 'ngx-quire/document';
import type { Artefacts } from 'ngx-quire/document';
import { addToolbar } from './engine-toolbar';
import { handleInput } from './input/input';
import type { QuireEngineOptions } from './options';
import { ARTEFACTS } from './selection/artefacts';
import { EngineSelection } from './selection/engine-selection';
import { ObjectTools } from './tools/object-tools';

/** One running editor: the editable element, with its toolbar and its selection. */
export class Surface {
  readonly artefacts: Artefacts = ARTEFACTS;
  readonly root: HTMLElement;
  readonly viewport: HTMLElement;
  readonly selection: EngineSelection;

  private readonly tools: ObjectTools;
  private readonly removeToolbar: () => void;
  private readonly stopInput: () => void;

  constructor(setup: WrapperSetup, options: QuireEngineOptions) {
    const { container } = setup;
    const page = container.ownerDocument;
    this.viewport = container.appendChild(page.createElement('div'));
    this.root = this.viewport.appendChild(page.createElement('div'));
    this.root.contentEditable = 'true';
    this.root.spellcheck = options.spellcheck ?? true;
    this.removeToolbar = addToolbar(setup, this.root);
    this.selection = new EngineSelection(setup, this.root);
    this.tools = new ObjectTools(setup, this.selection);
    this.stopInput = handleInput(setup, this.root);
  }

  setContent(html: string): void {
    this.selection.clear();
    setHtml(this.root, html || '<p><br></p>');
  }

  setMode(mode: EditorMode): void {
    this.root.contentEditable = String(mode === 'edit');
    this.selection.setMode(mode);
    this.tools.setMode(mode);
  }

  destroy(): void {
    this.stopInput();
    this.tools.destroy();
    this.selection.destroy();
    this.removeToolbar();
    this.viewport.remove();
  }
}
