import type { ɵCorners as Corners } from 'ngx-quire/editing/tables';
import type { ResizeHost } from './host';

/** What the table tools need of an `Editor`. */
export interface TableHost extends ResizeHost {
  readonly element: HTMLElement;
  listen(type: 'pointermove', listener: (event: PointerEvent) => void): () => void;
  addContextMenuItem(item: { label: string; enabled(): boolean; run(): void }): () => void;
  addShortcut(shortcut: { keys: string; run(): boolean | void }): () => void;
  notify(message: string, params?: Readonly<Record<string, string | number>>): void;
}

export interface CellSelection {
  /** Set while cells are selected. */
  readonly corners?: Corners;
  range(): Range | undefined;
  selectBetween(corners: Corners): void;
}
