import { InjectionToken } from '@angular/core';
import type { Subscribable } from 'rxjs';

/** Something that a person can ask for with one press. */
export interface AssistantAction {
  /** Handed to the app's function, and chooses the action in `execute('assistant', name)`. */
  readonly name: string;
  /** Plain text, passed through `EditorTranslator`. */
  readonly label: string;
  /** What the app's function is asked to do. */
  readonly instruction: string;
  /** The markup of one `<svg>` element. */
  readonly icon?: string;
  /** The answer goes after the selection, and not in its place. */
  readonly appends?: boolean;
}

export interface AssistantRequest {
  /** The action's instruction, or the person's own words. */
  readonly instruction: string;
  /** The action's name. A request in the person's own words has none. */
  readonly action?: string;
  /** What the answer will replace, or `''`. Each picture and widget is a `<span data-keep>`, for the answer to repeat. */
  readonly html: string;
  /** The same as plain text. */
  readonly text: string;
  /** Plain text from before and after that place. */
  readonly before: string;
  readonly after: string;
  /** The HTML of the proposal that the person wants changed, if they have one. */
  readonly previous?: string;
  /** The language of the interface, such as `de`. */
  readonly locale: string;
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** HTML, whole or in parts that are joined. Bytes are read as UTF-8. */
export type AssistantAnswer =
  | string
  | AsyncIterable<string | Uint8Array>
  | ReadableStream<string | Uint8Array>
  | Subscribable<string>;

export interface AssistantOptions {
  /** Asks the app's model. Quire calls nothing else. */
  readonly stream: (request: AssistantRequest) => AssistantAnswer | PromiseLike<AssistantAnswer>;
  /** `ASSISTANT_ACTIONS` by default. */
  readonly actions?: readonly AssistantAction[];
  /** The name on the button. */
  readonly label?: string;
  /** A line at the foot of the popup, such as where the text is sent. */
  readonly notice?: string;
  /** How many characters `before` and `after` have at most. 2,000 by default. */
  readonly context?: number;
  /** It is offered only while `editor.can(permission)`. */
  readonly permission?: string;
  /** Gives the person the reason for a failure. An error that it has no words for goes to `ErrorHandler`. */
  readonly failureMessage?: (error: unknown) => string | undefined;
}

export const OPTIONS = new InjectionToken<AssistantOptions>('AssistantOptions');
