import { Injector, PendingTasks, computed, runInInjectionContext, signal } from '@angular/core';
import type { WritableSignal } from '@angular/core';
import { PlainElement } from '../api/base-editor-wrapper';
import { ɵhtmlOf as htmlOf, ɵwatchBackgrounds as watchBackgrounds } from 'ngx-quire/document';
import {
  StorageFormat,
  ɵUNREADABLE as UNREADABLE,
  ɵreadValue as readValue,
} from 'ngx-quire/document/text';
import { Editor } from '../api/editor';
import type { EditorOptions, NativeOptions } from '../api/editor-options';
import type { EditorMode, EditorWrapper } from '../api/editor-wrapper';
import type { Extension } from '../api/extension';
import { EditorTranslator } from '../api/translator';
import { BUILT_IN_EXTENSIONS } from '../built-ins/built-ins';
import { addTableCommands } from '../built-ins/table-commands';
import { followAnchor } from '../content/follow-anchor';
import type { RootAttributes, RunningEditor } from '../editor-ref';
import { Surfaces } from '../ui/surfaces';
import { Callbacks } from './callbacks';
import { offerBlockExits } from './input/block-exits';
import { handleClipboard } from './input/clipboard';
import { ContentIntake, Refusal } from './content/content-intake';
import { EditLimits } from './limits/edit-limits';
import { EditorContent } from './content/editor-content';
import { ExtensionEditor } from './extensions/extension-editor';
import { orderExtensions } from './extensions/extension-order';
import { followFocusAndSelection } from './selection/follow-person';
import { adoptIframe } from './root/iframe';
import { focusOnLabelClick } from './root/label-click';
import { withLabels } from './root/labels';
import { PLAIN_ELEMENT } from './root/plain-element';
import { Registry } from './extensions/registry';
import { prepareRoot, showPlaceholder } from './root/prepare-root';
import { modeAttributes, setAttributes } from './root/root-element';
import { SelectionState } from './selection/selection-state';
import { keepToOneLine } from './input/single-line';
import { composeOverCells } from './input/selected-cells';
import { TabKey } from './input/tab-key';
import { offerTrimming } from './limits/trimming';
import { handleContextMenu } from './input/context-menu';
import { Keys } from './input/keys';
import { engineHistory } from './history/engine-history';
import { drawControlStates, toWrapperControl, toWrapperItem } from './extensions/engine-controls';
import { defaultToolbar, toolbarGroups } from './extensions/toolbar';
import { EditorWidgets } from './view/editor-widgets';

export { resumeInEditor } from '../field/preview/replay';
export { whenConnected } from './when-connected';

export interface RuntimeSetup {
  readonly element: HTMLElement;
  readonly injector: Injector;
  readonly wrapper: EditorWrapper;
  readonly levels: readonly (readonly Extension[])[];
  readonly options: EditorOptions;
  readonly mode: EditorMode;
}

/** The life of one editor: puts its parts together, starts them, and takes them down. */
export class EditorRuntime implements RunningEditor {
  readonly editor: ExtensionEditor;

  private readonly extensions: readonly Extension[];
  private readonly injector: Injector & { destroy(): void };
  private readonly callbacks: Callbacks;
  private readonly registry: Registry;
  private readonly selection: SelectionState;
  private readonly intake: ContentIntake;
  private readonly surfaces: Surfaces;
  private readonly widgets: EditorWidgets;
  private content?: EditorContent;
  private keys: readonly (Keys | TabKey)[] = [];

  private readonly requestedMode: WritableSignal<EditorMode>;
  /** A value past the limits is not shown, and so must not be typed over. */
  private readonly refused = signal<string | undefined>(undefined);
  private readonly mode = computed((): EditorMode => {
    const requested = this.refused() === undefined ? this.requestedMode() : 'disabled';
    return requested === 'edit' && !this.registry.allowsTyping() ? 'readonly' : requested;
  });
  private engineMode: EditorMode = 'edit';
  private attributes: RootAttributes = {};

  constructor(private readonly setup: RuntimeSetup) {
    const { wrapper, options, element } = setup;
    this.extensions = orderExtensions([...setup.levels, BUILT_IN_EXTENSIONS]);
    this.requestedMode = signal(setup.mode);
    const callbacks = (this.callbacks = new Callbacks(setup.injector));
    const registry = (this.registry = new Registry(callbacks));
    const selection = (this.selection = new SelectionState(wrapper, options.initialSelection));
    this.intake = new ContentIntake(setup.injector, options, callbacks, registry.contentFilters);
    const widgets = (this.widgets = new EditorWidgets(callbacks));
    const editor = (this.editor = new ExtensionEditor({
      wrapper,
      registry,
      callbacks,
      selection,
      element: options.field ?? element,
      singleLine: options.singleLine ?? false,
      toolbar: options.toolbar ?? defaultToolbar(!!options.singleLine),
      mode: this.mode,
      widgets,
      surfaces: () => this.surfaces,
      injector: () => this.injector,
    }));
    this.injector = Injector.create({
      parent: setup.injector,
      providers: [
        { provide: Editor, useValue: editor },
        // Views in dialogs and panels show the editor's HTML, whatever the form stores.
        { provide: StorageFormat, useValue: null },
        { provide: PlainElement, useValue: PLAIN_ELEMENT },
        { provide: Surfaces, useFactory: () => this.surfaces },
      ],
    });
    this.surfaces = new Surfaces(element, this.injector, callbacks, () => this.applyMode());
  }

  async start(): Promise<void> {
    const { wrapper, options } = this.setup;
    this.callbacks.inApp(() => this.extensions.forEach((extension) => this.initialize(extension)));
    this.editor.closeToolbar();

    const { controls } = this.registry;
    const groups = toolbarGroups(this.editor.parts.toolbar, [
      ...controls.keys(),
      ...wrapper.nativeButtons(),
    ]);
    const drawn = groups.flat().filter((name) => controls.has(name));
    await wrapper.start({
      container: this.surfaces.engineContainer,
      injector: this.injector,
      locale: this.injector.get(EditorTranslator).locale(),
      toolbar: groups.map((names) =>
        names.map((name) => {
          const control = controls.get(name);
          return control ? toWrapperControl(control.button, control.allowReadonly) : name;
        }),
      ),
      options: options.nativeOptions?.[wrapper.engine as keyof NativeOptions],
      settings: this.registry.settings,
      toolbarInOneRow: options.toolbarInOneRow ?? false,
      historyChanged: () => undefined,
      history: engineHistory(this.editor, () => this.content),
      handleKey: (event) =>
        !!this.callbacks.guard(() => this.keys.some((each) => each.handleKey(event))),
      willEdit: () => this.content?.flow.prepare(false),
    });
    this.callbacks.inEngine(() => this.connect(drawn));
  }

  reveal(): void {
    this.surfaces.reveal();
  }

  announce(): void {
    this.registry.emit('ready');
  }

  setValue(html: string): void {
    if (this.registry.isContentShared) return this.content?.refuse();
    this.callbacks.inEngine(() => {
      this.surfaces.notify('');
      this.refused.set(undefined);
      if (!this.accepts(() => this.content?.load(html), true)) {
        this.content?.load('');
        this.refused.set(html);
      }
      this.applyMode();
    });
  }

  setMode(mode: EditorMode): void {
    this.callbacks.inEngine(() => {
      this.requestedMode.set(mode);
      if (mode === 'disabled') this.surfaces.closePopups();
      this.applyMode();
    });
  }

  setAttributes(attributes: RootAttributes): void {
    const { root } = this.setup.wrapper;
    this.attributes = { ...this.attributes, ...attributes };
    setAttributes(root, withLabels(this.attributes, this.editor.element, root));
    this.showPlaceholder();
  }

  destroy(): void {
    this.callbacks.inEngine(() => {
      this.surfaces.closeAll();
      this.registry.cleanUp();
      this.editor.end();
      this.callbacks.guard(() => this.setup.wrapper.destroy());
      this.surfaces.destroy();
      this.injector.destroy();
    });
  }

  private initialize(extension: Extension): void {
    this.callbacks.guard(() => {
      try {
        this.registry.allOrNothing(() => {
          const cleanUp = runInInjectionContext(this.injector, () =>
            extension.initialize(this.editor),
          );
          if (typeof cleanUp === 'function') this.registry.keep(cleanUp);
        });
      } catch (cause) {
        const reason = cause instanceof Error ? cause.message : String(cause);
        throw new Error(`Extension "${extension.name}" failed to initialise: ${reason}`, { cause });
      }
    });
  }

  private connect(drawnControls: readonly string[]): void {
    const { wrapper, options } = this.setup;
    const { registry, callbacks, selection, intake, editor, surfaces } = this;
    prepareRoot(wrapper, options);
    if (wrapper.root.ownerDocument !== editor.element.ownerDocument) {
      registry.keep(
        adoptIframe(wrapper.root, editor.element, () => callbacks.inApp(() => options.onLost?.())),
      );
    }
    registry.keep(watchBackgrounds(wrapper.root));
    const limits = new EditLimits(editor, selection);
    registry.keep(() => limits.disconnect());
    const onShared = (): void => {
      if (this.refused() !== undefined) surfaces.notify('');
      this.refused.set(undefined);
    };
    const { storageFormat: format = this.setup.injector.get(StorageFormat, null) } = options;
    const parts = { wrapper, options, callbacks, registry, selection, intake, limits, onShared };
    const content = new EditorContent({ ...parts, format });
    this.content = content;
    if (!options.singleLine) registry.keep(offerBlockExits(editor, () => content.target()));
    editor.begin(content);
    registry.keep(
      this.widgets.connect(this.injector, (html) => intake.clean(html, wrapper.artefacts)),
    );
    registry.keep(
      offerTrimming({
        editor,
        limits,
        injector: this.injector,
        refused: this.refused,
        mayEdit: () => this.requestedMode() === 'edit' && registry.allowsTyping(),
        isReadable: (value) => readValue(format, value, intake.embedHosts) !== UNREADABLE,
        open: (value) => intake.leniently(() => this.setValue(value)),
      }),
    );

    registry.on('load', () => this.showPlaceholder());
    registry.on('change', () => this.showPlaceholder());
    if (options.singleLine)
      keepToOneLine(editor.element, (type, listener) => editor.listen(type, listener));
    addTableCommands(editor, content, registry.commands);
    composeOverCells(editor);
    this.keys = [new TabKey(editor, content), new Keys(editor, content, editor.formats)];
    for (const each of this.keys) registry.keep(each.listen());
    editor.listen('click', (event) => {
      if (editor.readonly() || event.ctrlKey || event.metaKey) followAnchor(event);
    });
    registry.keep(
      focusOnLabelClick(editor.element, () => this.mode() === 'disabled' || editor.focus()),
    );
    // A label or a description may have been drawn or reworded since.
    registry.on('focus', () => this.setAttributes({}));
    registry.on('focus', () => surfaces.fetchTools());
    handleClipboard({
      editor,
      registry,
      callbacks,
      content,
      tasks: this.injector.get(PendingTasks),
      clean: (html) => intake.clean(html, wrapper.artefacts),
      accepts: (html) => this.accepts(() => intake.check(html)),
      sanitize: (html) => htmlOf(intake.parse(html)),
    });
    handleContextMenu(editor, surfaces, () =>
      [...registry.contextMenu].map((action) => toWrapperItem(editor.presenter.present(action))),
    );
    followFocusAndSelection({ editor, options, registry, callbacks, selection, surfaces });
    drawControlStates(editor.parts, drawnControls, () => {
      // A guard may have changed the mode.
      this.mode();
      callbacks.inEngine(() => this.applyMode());
      return this.engineMode;
    });
  }

  private applyMode(): void {
    const covered = this.mode() === 'edit' && this.surfaces.coversContent();
    const mode = covered ? 'readonly' : this.mode();
    if (mode === this.engineMode || !this.content) return;
    this.engineMode = mode;
    const { wrapper } = this.setup;
    wrapper.setMode(mode);
    setAttributes(wrapper.root, modeAttributes(mode));
    this.registry.touch();
  }

  private showPlaceholder(): void {
    showPlaceholder(this.setup.wrapper.root, this.content?.html() === '');
  }

  private accepts(attempt: () => void, lasting = false): boolean {
    try {
      attempt();
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.surfaces.notify(error.message, {}, lasting);
      return false;
    }
  }
}
