import type { Action } from 'ngx-quire';

/** A button of a bubble, or an item of its menu. Its `icon` is not sanitised, so it must be Quire's own. */
export interface BubbleItem extends Omit<Action, 'run' | 'name' | 'shortcut'> {
  /** It gets its button, which a popup can be anchored to. An item of a menu gets the menu's button. */
  readonly run?: (button: HTMLElement) => void;
  /** Shown after the icon, in place of the label, and not translated. */
  readonly text?: string;
  /** Makes it a menu of these groups. */
  readonly menu?: () => BubbleGroups;
}

export type BubbleGroups = readonly (readonly BubbleItem[])[];
