import { InjectionToken } from '@angular/core';
import type { Injector } from '@angular/core';
import type { Artefacts } from 'ngx-quire/document';
import type { ToolbarMenu } from './controls';
import type { Format } from './formats';
import type { EditorLocale } from './translator';

export type EditorMode = 'edit' | 'readonly' | 'disabled';

export interface ControlState {
  readonly enabled: boolean;
  /** `undefined` unless the control is a toggle. */
  readonly active?: boolean;
  /** The translated label of the active item, for a menu that appears as a `select`. */
  readonly choice?: string;
  /** Its extension has taken the control back, so it should no longer be shown. */
  readonly removed?: boolean;
}

/** A button or menu item, ready to draw: the label is translated and the icon is safe markup. */
export interface WrapperItem extends ControlState {
  readonly label: string;
  readonly icon?: string;
  /** As `aria-keyshortcuts` spells it on this device, such as `Control+Shift+Z`. */
  readonly shortcut?: string;
  readonly run: () => void;
  /** Set for a menu. */
  readonly items?: () => readonly WrapperItem[];
}

export interface WrapperControl extends WrapperItem {
  readonly name: string;
  readonly allowReadonly: boolean;
  readonly appearance?: ToolbarMenu['appearance'];
}

/** What every engine can be told, each in its own words. Native options win over these. */
export interface EngineSettings {
  /** How many steps can be undone. Unlimited by default. */
  readonly undoDepth?: number;
  /** Whether Enter on an empty line leaves a quote, as it does by default. */
  readonly leaveQuote?: boolean;
  /** Whether the engine draws its own handles on pictures. */
  readonly resizePictures?: boolean;
  /** Whether the edges of tables and columns can be dragged, and those of rows on an engine that has that. */
  readonly resizeTables?: boolean;
  /** Whether the engine shows its own buttons and handles on a table. Without them, `resizeTables` has no effect. */
  readonly tableTools?: boolean;
  /** Whether the engine shows its own buttons beside a picture. */
  readonly pictureToolbar?: boolean;
  /** Whether the engine's plugins, if they are loaded, link typed addresses and show buttons beside a link. */
  readonly linkTools?: boolean;
  /** Whether plain text that is clearly Markdown pastes formatted, as it does by default. */
  readonly pasteMarkdown?: boolean;
  /** Whether plain text with tabs and lines pastes as cells, as it does by default. */
  readonly pasteCells?: boolean;
}

/** The editor's undo history, for an engine's own buttons and commands. */
export interface EngineHistory {
  undo(): void;
  redo(): void;
  canUndo(): boolean;
  canRedo(): boolean;
  /** The next edit is a step of its own. */
  endStep(): void;
  clear(): void;
  /** Passes the HTML of every step through `rewrite`. */
  rewrite(rewrite: (html: string) => string): void;
}

export interface WrapperSetup {
  /** An empty element to build the engine in. */
  readonly container: HTMLElement;
  readonly injector: Injector;
  readonly locale: EditorLocale;
  /** Groups of controls. A string is the name of one of the engine's own buttons. */
  readonly toolbar: readonly (readonly (WrapperControl | string)[])[];
  /** Buttons that do not fit go behind a "more" button, in place of wrapping. */
  readonly toolbarInOneRow: boolean;
  readonly settings: EngineSettings;
  /** This editor's native options. They belong to the app: never change them. */
  readonly options: object | undefined;
  /** @deprecated It does nothing, as Quire keeps the history. */
  readonly historyChanged: () => void;
  readonly history?: EngineHistory;
  /**
   * Call at each `keydown` that the app's native handlers and options leave to the engine. If it returns
   * true, the key is Quire's or the browser's, and the engine must not act on it.
   */
  readonly handleKey?: (event: KeyboardEvent) => boolean;
  /** Call before one of the engine's own commands edits at the caret. The content may be redrawn. */
  readonly willEdit: () => void;
}

/** What Quire needs from an engine. `BaseEditorWrapper` has defaults for most of it. */
export abstract class EditorWrapper {
  /** The key of this engine in `nativeOptions`. */
  abstract readonly engine: string;
  /** Pixels that the engine takes under the text. A field keeps them free until it starts. */
  readonly footerHeight: number = 0;
  /** Whether Quire moves content that is dragged within the text. Otherwise the engine or the browser does. */
  readonly leavesDragging?: boolean;
  /** The members below exist once `start` has resolved. */
  abstract readonly artefacts: Artefacts;
  /** The editable element. */
  abstract readonly root: HTMLElement;
  /** The element between toolbar and footer in which the text scrolls. */
  abstract readonly viewport: HTMLElement;

  /** Fetches the engine's code, and its strings for the locale. */
  abstract load(locale?: EditorLocale): Promise<void>;
  /** Starts the engine, empty. `destroy` is never called while this is pending. */
  abstract start(setup: WrapperSetup): Promise<void>;
  abstract destroy(): void;

  /** Shows sanitised HTML as it is, without the engine's own cleaning. */
  abstract setContent(html: string): void;
  /** The selection, if it is inside the root. */
  abstract getRange(): Range | undefined;
  /** The table cells that are selected as such, which no range can express. */
  abstract selectedCells(): readonly HTMLElement[];
  /** Takes focus, and selects. */
  abstract select(range: Range): void;
  /** This and the next two are for apps. `Editor` runs Quire's own commands. */
  abstract deleteSelection(): void;
  /** Does what Enter or Shift+Enter does. */
  abstract insertBreak(kind: 'block' | 'line'): void;
  /** The same as `Editor.format`, which does the work. Quire does not call this. */
  abstract format(name: Format, value: string | null): void;

  /** Runs one of Quire's edits, and lets the engine catch up with it. */
  abstract undoStep(edit: () => void): void;
  /** @deprecated Use `Editor.undo` and `Editor.redo`. */
  abstract travel(direction: 'undo' | 'redo'): void;
  /** @deprecated Use `Editor.canUndo` and `Editor.canRedo`. */
  abstract canTravel(direction: 'undo' | 'redo'): boolean;
  abstract resetHistory(): void;
  /** Passes the HTML of every undo step through `rewrite`. */
  abstract rewriteHistory(rewrite: (html: string) => string): void;

  abstract setMode(mode: EditorMode): void;
  abstract setControlState(name: string, state: ControlState): void;
  /** Whether the person is in one of the engine's menus or dialogs, given the focused element. */
  abstract isInPopup(focused: Element | null): boolean;

  /** The step of an indent, as the engine's native options have it. */
  indentStep?(): { readonly size?: number | string; readonly property?: 'margin' | 'padding' };

  /** Selects table cells as such. */
  selectCells?(cells: readonly HTMLElement[]): void;

  /** Sends the engine's own ways to undo and redo to `travel`, until the result is called. */
  divertHistory?(travel: (direction: 'undo' | 'redo') => void): () => void;

  /** The engine's own buttons that extensions have brought. They stand where `*` does. */
  nativeButtons(): string[] {
    return [];
  }

  /** Gives the engine's native paste hooks their turn. */
  filterPaste(html: string): string {
    return html;
  }
}

/** Builds the wrapper for one editor. Each engine's provider gives it. */
export const EngineToken = new InjectionToken<() => EditorWrapper>('EngineToken');
