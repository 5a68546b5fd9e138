import type { InjectionToken } from '@angular/core';
import { ɵBEHAVIOUR } from 'ngx-quire/private';

/**
 * `default`: Enter ends the block, and Shift+Enter the line. `inverted`: the other way round.
 * `block` and `lineBreak`: both keys do that.
 */
export type EnterMode = 'default' | 'block' | 'lineBreak' | 'inverted';

export interface ResizeOptions {
  /** True by default. */
  readonly pictures?: boolean;
  /** True by default. */
  readonly tables?: boolean;
  /** Whether pictures keep their proportions, as they do by default. Shift does the opposite. */
  readonly proportional?: boolean;
}

export interface BehaviourOptions {
  readonly enter?: EnterMode;
  /** Whether Enter on an empty line leaves a quote, as it does by default. */
  readonly leaveQuote?: boolean;
  /** How many steps can be undone. Unlimited by default. */
  readonly undoDepth?: number;
  /** `false` for none. */
  readonly resize?: ResizeOptions | false;
  /** HTML. Adds the `newDocument` button, which replaces the content with it. */
  readonly newDocument?: string | (() => string);
}

export const BEHAVIOUR: InjectionToken<BehaviourOptions> = ɵBEHAVIOUR;
