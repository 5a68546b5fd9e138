import type { EditorSelection } from './editor';
import type { DialogOptions } from './panel-ref';

export interface PopupOptions extends DialogOptions {
  /** A range follows its text, and the popup closes when that has gone. */
  readonly anchor: EditorSelection | Element | 'selection';
  readonly side?: 'below' | 'above';
  readonly align?: 'start' | 'center';
}
