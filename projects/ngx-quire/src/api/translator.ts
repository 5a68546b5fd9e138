import { Injectable } from '@angular/core';

/** Every string that Quire shows passes through here, keyed by its English text. */
@Injectable({ providedIn: 'root' })
export class EditorTranslator {
  /** Translates the text, then fills each `{name}` from `params`. */
  translate(text: string, params: Readonly<Record<string, string | number>> = {}): string {
    return this.lookUp(text).replace(/\{(\w+)\}/g, (all, name: string) =>
      String(params[name] ?? all),
    );
  }

  /** Override this to translate. */
  protected lookUp(text: string): string {
    return text;
  }
}
