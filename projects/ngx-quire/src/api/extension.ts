import { InjectionToken } from '@angular/core';
import type { Editor } from './editor';

/** A feature, written once for every engine. One instance serves all editors under its provider. */
export interface Extension {
  /** Unique. An extension of the same name in a nearer injector replaces this one. */
  readonly name: string;
  /** Names of extensions that must exist. They are initialised first. */
  readonly requires?: readonly string[];
  /** Set it if no edit may escape this extension: a lazy field then queues keys until it starts. */
  readonly eager?: boolean;
  /**
   * Runs once for each editor, in an injection context, before the engine starts.
   * Keep the state of one editor in here. What it registers ends with that editor.
   */
  initialize(editor: Editor): void | (() => void);
}

/** Provide with `multi: true`, at any level. The levels are merged. */
export const ExtensionToken = new InjectionToken<readonly Extension[]>('ExtensionToken');
