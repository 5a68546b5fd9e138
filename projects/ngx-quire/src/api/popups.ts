import type { EditorSelection } from './editor';
import type { DialogOptions } from './panel-ref';

/** The `title` is not shown. It names the popup for screen readers. */
export interface PopupOptions extends Omit<DialogOptions, 'width'> {
  /** A range follows its text. The popup closes when that text, or the element, has gone. */
  readonly anchor: EditorSelection | Element | 'selection';
  /** `below` by default. It takes the other side if this one has no room. */
  readonly side?: 'below' | 'above';
  /** `start` by default. */
  readonly align?: 'start' | 'center' | 'end';
  /** Moves focus to its first control. Otherwise focus stays where it is, and F6 leads there. */
  readonly focus?: boolean;
  /** Keeps it open after a press outside it, and when focus leaves the field. */
  readonly persistent?: boolean;
}
