import { computed, signal } from '@angular/core';
import type { Signal, Type } from '@angular/core';
import { isSafeLink } from 'ngx-quire/document';
import type {
  Action,
  Availability,
  Command,
  Shortcut,
  ToolbarButton,
  ToolbarMenu,
} from '../api/controls';
import { Editor } from '../api/editor';
import type {
  ContentFilter,
  EditorEvent,
  EditorSelection,
  PasteFilter,
  SelectionTarget,
  ValueFilter,
} from '../api/editor';
import type { EditorMode, EditorWrapper, EngineSettings } from '../api/editor-wrapper';
import type { FormatHandler, FormatName } from '../api/formats';
import type { DialogOptions, PanelOptions, PanelRef } from '../api/panel-ref';
import type { Question } from '../api/questions';
import { ask } from '../ui/form-dialog.component';
import type { Surfaces } from '../ui/surfaces';
import { hasFormat } from './active-formats';
import type { Callbacks } from './callbacks';
import { Refusal } from './content-intake';
import { consume } from './dom-events';
import type { EditorContent } from './editor-content';
import { handlersOf, hasState, isBuiltIn } from './format-table';
import type { Control, Registry } from './registry';
import { RootListeners } from './root-listeners';
import type { SelectionState } from './selection-state';
import { shortcutMatcher } from './shortcuts';

export interface EditorParts {
  readonly wrapper: EditorWrapper;
  readonly element: HTMLElement;
  readonly singleLine: boolean;
  readonly mode: Signal<EditorMode>;
  readonly registry: Registry;
  readonly callbacks: Callbacks;
  readonly selection: SelectionState;
  readonly surfaces: () => Surfaces;
}

/** `Editor`, built on the wrapper's primitives. */
export class ExtensionEditor extends Editor {
  readonly wrapper: EditorWrapper;
  readonly element: HTMLElement;
  readonly readonly: Signal<boolean>;
  readonly singleLine: boolean;

  private content?: EditorContent;
  private readonly stage = signal<'initializing' | 'starting' | 'ready' | 'ended'>('initializing');
  private readonly listeners: RootListeners;

  constructor(private readonly parts: EditorParts) {
    super();
    this.wrapper = parts.wrapper;
    this.element = parts.element;
    this.listeners = new RootListeners(parts.callbacks);
    this.singleLine = parts.singleLine;
    this.readonly = computed(() => parts.mode() !== 'edit');
  }

  get root(): HTMLElement {
    this.started();
    return this.wrapper.root;
  }

  closeToolbar(): void {
    this.stage.set('starting');
  }

  begin(content: EditorContent): void {
    this.content = content;
    this.stage.set('ready');
    this.listeners.start(this.wrapper.root);
  }

  end(): void {
    this.listeners.stop();
    this.parts.callbacks.inEngine(() => this.stage.set('ended'));
  }

  isAllowed({ allowReadonly, permission }: Availability): boolean {
    const mode = this.parts.mode();
    const suitsMode = mode === 'edit' || (mode === 'readonly' && allowReadonly === true);
    return suitsMode && (!permission || this.can(permission));
  }

  can(permission: string): boolean {
    return this.parts.registry.allows(permission);
  }

  configure(settings: EngineSettings): void {
    if (this.stage() !== 'initializing') {
      throw new Error('Call configure() in initialize(): the engine has already started.');
    }
    this.parts.registry.settings = { ...this.parts.registry.settings, ...settings };
  }

  addButton(button: ToolbarButton): () => void {
    return this.addControl(button);
  }

  addMenu(menu: ToolbarMenu): () => void {
    return this.addControl(menu);
  }

  addContextMenuItem(item: Action): () => void {
    return this.parts.registry.add(this.parts.registry.contextMenu, item);
  }

  addCommand<Argument>(command: Command<Argument>): () => void {
    return this.parts.registry.addNamed(this.parts.registry.commands, 'command', command);
  }

  addShortcut(shortcut: Shortcut): () => void {
    const { keys, run, permission } = shortcut;
    const matches = shortcutMatcher(keys);
    return this.listen('keydown', (event) => {
      if (!matches(event)) return;
      // The engine or the browser may do the same with this key.
      if (permission && !this.can(permission)) consume(event);
      else if (this.isAllowed(shortcut) && this.parts.callbacks.inApp(run) !== false)
        consume(event);
    });
  }

  addPasteFilter(filter: PasteFilter): () => void {
    return this.parts.registry.add(this.parts.registry.pasteFilters, filter);
  }

  addContentFilter(filter: ContentFilter): () => void {
    return this.parts.registry.add(this.parts.registry.contentFilters, filter);
  }

  addFormat(format: FormatHandler): () => void {
    return this.parts.registry.add(this.parts.registry.formats, format);
  }

  addGuard(allows: (permission: string) => boolean): () => void {
    return this.parts.registry.addGuard(allows);
  }

  addValueFilter(filter: ValueFilter): () => void {
    return this.parts.registry.add(this.parts.registry.valueFilters, filter);
  }

  on(event: EditorEvent, listener: () => void): () => void {
    return this.parts.registry.on(event, listener);
  }

  listen<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): () => void {
    return this.parts.registry.keep(this.listeners.add(type, listener));
  }

  execute(name: string, argument?: unknown): boolean {
    const { commands } = this.parts.registry;
    const command = commands.get(name);
    if (this.stage() === 'ended') return false;
    if (!command) {
      const known = [...commands.keys()].join(', ') || 'none';
      throw new Error(`No command is named "${name}". This editor has: ${known}.`);
    }
    if (!this.isAllowed(command)) return false;
    const run = (): void => command.run(argument as never);
    if (this.readonly()) run();
    else this.transact(run);
    return true;
  }

  getHtml(): string {
    return this.read().html();
  }

  getValue(): string {
    return this.read().value();
  }

  setHtml(html: string, { undoStep = true } = {}): void {
    this.edit((content) => content[undoStep ? 'transact' : 'hold'](() => content.replace(html)));
  }

  setValue(value: string): void {
    this.edit((content) => content.transact(() => content.replace(content.fromValue(value))));
  }

  insertHtml(html: string): void {
    this.edit((content) => content.insertHtml(html));
  }

  insertText(text: string): void {
    this.edit((content) => content.insertText(text));
  }

  deleteSelection(): void {
    this.edit((content) => content.transact(() => content.deleteSelection()));
  }

  insertBreak(kind: 'block' | 'line'): void {
    this.edit((content) => content.insertBreak(kind));
  }

  format(name: FormatName, value: string | null = null): void {
    const handlers = handlersOf(this.parts.registry.formats, name);
    if (name === 'link' && value !== null && !isSafeLink(value)) {
      throw new Error(`"${value}" cannot be a link: its scheme could run script.`);
    }
    this.edit((content) => {
      this.focus();
      content.transact(() => {
        const isDone = handlers.some((handler) => handler.apply(value) !== false);
        if (!isDone && isBuiltIn(name)) this.wrapper.format(name, value);
      });
      this.parts.registry.touch();
    });
  }

  hasFormat(name: FormatName, value?: string): boolean {
    this.read();
    const handler = handlersOf(this.parts.registry.formats, name).find((each) => each.isActive);
    if (handler?.isActive) return handler.isActive(value);
    return hasState(name) && hasFormat((selector) => this.closest(selector), name, value);
  }

  getSelection(): EditorSelection {
    this.read();
    return this.parts.selection.offsets();
  }

  getRange(): Range {
    this.read();
    return this.parts.selection.range();
  }

  getSelectedCells(): readonly HTMLElement[] {
    this.read();
    return this.wrapper.selectedCells();
  }

  closest<Found extends Element = HTMLElement>(selector: string): Found | null {
    this.read();
    return this.parts.selection.closest(selector);
  }

  setSelection(target: SelectionTarget): void {
    this.act(() => this.parts.selection.select(target));
  }

  focus(): void {
    const { selection } = this.parts;
    this.act(() => this.wrapper.selectedCells().length > 0 || selection.select(selection.range()));
  }

  transact(edit: () => void): void {
    const inCallersZone = this.parts.callbacks.bindToZone(edit);
    this.edit((content) => content.transact(inCallersZone));
  }

  undo(): void {
    this.edit((content) => content.hold(() => this.wrapper.travel('undo')));
  }

  redo(): void {
    this.edit((content) => content.hold(() => this.wrapper.travel('redo')));
  }

  canUndo(): boolean {
    this.read();
    return this.stage() === 'ready' && this.wrapper.canTravel('undo');
  }

  canRedo(): boolean {
    this.read();
    return this.stage() === 'ready' && this.wrapper.canTravel('redo');
  }

  ask<Name extends string>(
    title: string,
    questions: readonly Question<Name>[],
  ): Promise<Record<Name, string> | undefined> {
    return ask(this, title, questions);
  }

  openDialog<Result>(component: Type<unknown>, options: DialogOptions): PanelRef<Result> {
    // Ends an engine's own selection of a picture or cells, which would take the dialog's keys.
    this.setSelection(this.getRange());
    return this.parts.surfaces().openDialog(component, options);
  }

  openPanel<Result>(component: Type<unknown>, options: PanelOptions): PanelRef<Result> {
    this.started();
    return this.parts.surfaces().openPanel(component, options);
  }

  notify(message: string, params?: Readonly<Record<string, string | number>>): void {
    this.parts.surfaces().notify(message, params);
  }

  private addControl(control: Control): () => void {
    if (this.stage() !== 'initializing') {
      throw new Error(`Add "${control.name}" in initialize(): the toolbar is already built.`);
    }
    if (!/^[\w-]+$/.test(control.name)) {
      throw new Error(`"${control.name}" cannot name a button. Use letters, digits, - and _.`);
    }
    return this.parts.registry.addNamed(this.parts.registry.controls, 'button', control);
  }

  private started(): EditorContent {
    if (this.content) return this.content;
    throw new Error("The engine has not started yet. Do this in editor.on('ready', …).");
  }

  private read(): EditorContent {
    this.parts.registry.revision();
    return this.started();
  }

  /** An answer that arrives after the editor has gone is dropped. */
  private act(action: (content: EditorContent) => void): void {
    const content = this.started();
    this.parts.callbacks.inEngine(() => this.stage() === 'ready' && action(content));
  }

  private edit(action: (content: EditorContent) => void): void {
    this.act((content) => {
      try {
        if (!this.readonly()) action(content);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.notify(error.message);
      }
    });
  }
}
