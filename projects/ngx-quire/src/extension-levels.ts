import { EnvironmentInjector, Injector } from '@angular/core';
import type { ProviderToken } from '@angular/core';
import { ExtensionToken } from './api/extension';
import type { Extension } from './api/extension';

type Level = readonly Extension[];

/**
 * Every list of extensions that the injector can reach, nearest first.
 * Angular hands out the nearest list alone, so each ancestor is asked in turn.
 */
export function extensionLevels(injector: Injector): Level[] {
  const environment = levelsAbove(injector.get(EnvironmentInjector), EnvironmentInjector);
  // An element without a list answers with the environment's, which must keep its own order.
  const elements = levelsAbove(injector, Injector).filter((level) => !environment.includes(level));
  return [...elements, ...environment];
}

function levelsAbove(start: Injector, parentToken: ProviderToken<Injector>): Level[] {
  const levels = new Set<Level>();
  const visited = new Set<Injector>();
  let injector: Injector | null = start;
  while (injector && !visited.has(injector)) {
    visited.add(injector);
    const level = injector.get(ExtensionToken, null);
    if (!level) break;
    if (!Array.isArray(level)) {
      throw new Error('ExtensionToken needs `multi: true`. Add it, or use provideExtensions().');
    }
    levels.add(level);
    // A parent's `viewProviders` can be seen from below only.
    levels.add(injector.get(ExtensionToken, level, { skipSelf: true }));
    injector = injector.get(parentToken, null, { skipSelf: true });
  }
  return [...levels];
}
