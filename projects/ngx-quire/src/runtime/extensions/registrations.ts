import { signal } from '@angular/core';
import type { Injector, Signal } from '@angular/core';
import type {
  Action,
  Availability,
  Command,
  Shortcut,
  ToolbarButton,
  ToolbarMenu,
} from '../../api/controls';
import { Editor } from '../../api/editor';
import type { ContentFilter, EditorEvent, PasteFilter, ValueFilter } from '../../api/editor';
import type { EditorMode, EditorWrapper, EngineSettings } from '../../api/editor-wrapper';
import type { FormatHandler } from '../../api/formats';
import type { Suggestions } from '../../api/suggestions';
import type { Widget } from '../../api/widget';
import type { Surfaces } from '../../ui/surfaces';
import type { Callbacks } from '../callbacks';
import { consume } from '../dom-events';
import { offerSuggestions } from '../view/offer-suggestions';
import type { EditorWidgets } from '../view/editor-widgets';
import type { Control, Listener, Registry } from './registry';
import { RootListeners } from './root-listeners';
import type { SelectionState } from '../selection/selection-state';
import { shortcutMatcher } from './shortcuts';

export interface EditorParts {
  readonly wrapper: EditorWrapper;
  readonly element: HTMLElement;
  readonly singleLine: boolean;
  readonly mode: Signal<EditorMode>;
  readonly registry: Registry;
  readonly callbacks: Callbacks;
  readonly selection: SelectionState;
  readonly widgets: EditorWidgets;
  readonly surfaces: () => Surfaces;
  /** The editor's own, which has `Editor`. */
  readonly injector: () => Injector;
}

/** The half of `Editor` through which extensions add things, and which says what may run. */
export abstract class Registrations extends Editor {
  protected readonly stage = signal<'initializing' | 'starting' | 'ready' | 'ended'>(
    'initializing',
  );
  protected readonly listeners: RootListeners;

  constructor(protected readonly parts: EditorParts) {
    super();
    this.listeners = new RootListeners(parts.callbacks);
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

  addFileHandler(handler: (files: readonly File[]) => void): () => void {
    return this.parts.registry.add(this.parts.registry.fileHandlers, handler);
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

  on(event: EditorEvent, listener: Listener): () => void {
    return this.parts.registry.on(event, listener);
  }

  listen<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): () => void {
    return this.parts.registry.keep(this.listeners.add(type, listener));
  }

  override addSuggestions<Item>(suggestions: Suggestions<Item>): () => void {
    return this.parts.registry.keep(offerSuggestions(this, this.parts, suggestions));
  }

  override addWidget<Data>(widget: Widget<Data>): () => void {
    return this.parts.registry.keep(this.parts.widgets.add(widget));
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
    else this.transact(run, command);
    return true;
  }

  isAllowed({ allowReadonly, permission }: Availability): boolean {
    const mode = this.parts.mode();
    const suitsMode = mode === 'edit' || (mode === 'readonly' && allowReadonly === true);
    return suitsMode && (!permission || this.can(permission));
  }

  can(permission: string): boolean {
    return this.parts.registry.allows(permission);
  }

  closeToolbar(): void {
    this.stage.set('starting');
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
}
