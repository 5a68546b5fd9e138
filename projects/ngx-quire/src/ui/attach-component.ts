import { ApplicationRef, EnvironmentInjector, Injector, createComponent } from '@angular/core';
import type { ComponentRef, StaticProvider, Type } from '@angular/core';

/** Creates a component that is checked with the app. Its element has yet to be put in the page. */
export function attachComponent<T>(
  component: Type<T>,
  parent: Injector,
  providers: StaticProvider[] = [],
): ComponentRef<T> {
  const ref = createComponent(component, {
    environmentInjector: parent.get(EnvironmentInjector),
    elementInjector: Injector.create({ parent, providers }),
  });
  parent.get(ApplicationRef).attachView(ref.hostView);
  return ref;
}
