import { Injectable, InjectionToken, inject, signal } from '@angular/core';
import type { Provider } from '@angular/core';

export interface EditorLocale {
  /** A language tag, such as `de` or `zh-CN`. The engine is given it too. */
  readonly code: string;
  /** Of the interface. The text's direction comes from the page. */
  readonly direction: 'ltr' | 'rtl';
  /** Translations, keyed by the English text. What is missing stays English. */
  readonly strings: Readonly<Record<string, string>>;
}

export const ENGLISH: EditorLocale = { code: 'en', direction: 'ltr', strings: {} };

const FIRST_LOCALE = new InjectionToken<EditorLocale>('FIRST_LOCALE', { factory: () => ENGLISH });

/** Every string that Quire shows passes through here. */
@Injectable({ providedIn: 'root' })
export class EditorTranslator {
  /** Set it to change the language. Running editors restart, and keep their value. */
  readonly locale = signal(inject(FIRST_LOCALE));

  /** Translates the text, then fills each `{name}` from `params`. */
  translate(text: string, params: Readonly<Record<string, string | number>> = {}): string {
    const { strings } = this.locale();
    return (Object.hasOwn(strings, text) ? strings[text] : text).replace(
      /\{(\w+)\}/g,
      (all, name: string) => String(params[name] ?? all),
    );
  }
}

/** Sets the first language of the editors under this injector. */
export function provideEditorLocale(locale: EditorLocale): Provider[] {
  return [{ provide: FIRST_LOCALE, useValue: locale }, EditorTranslator];
}
