import { InjectionToken } from '@angular/core';
import { ɵDEFAULT_EMBED_HOSTS as DEFAULT_EMBED_HOSTS } from 'ngx-quire/document/text';

export const EMBED_HOSTS = new InjectionToken<readonly string[]>('EMBED_HOSTS', {
  factory: () => DEFAULT_EMBED_HOSTS,
});

/** For tests: builds an `EditorWrapper`, and wins over `EngineToken`, even one provided nearer. */
export const EngineOverrideToken = new InjectionToken<() => object>('EngineOverrideToken');

/** The options of `provideBehaviour`, of which other tools that resize obey `resize`. */
export const BEHAVIOUR = new InjectionToken<{
  readonly resize?: { readonly pictures?: boolean; readonly tables?: boolean } | false;
}>('BehaviourOptions');
