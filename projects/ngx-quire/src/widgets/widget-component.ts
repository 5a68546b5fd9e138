import {
  EnvironmentInjector,
  Injector,
  createComponent,
  reflectComponentType,
} from '@angular/core';
import type { ComponentRef, OutputRef, Type } from '@angular/core';
import { WidgetRef } from '../api/widget';

export interface WidgetInputs {
  readonly data?: unknown;
  readonly readonly?: boolean;
  readonly selected?: boolean;
}

/** One instance of a widget's component, with whichever of the inputs it has. */
export class WidgetComponent {
  readonly ref: ComponentRef<unknown>;
  readonly element: HTMLElement;
  private readonly inputs: readonly string[];

  /** `fallback` goes where the component has `<ng-content>`. */
  constructor(type: Type<unknown>, parent: Injector, widgetRef: WidgetRef, fallback: Node[]) {
    const { inputs = [], outputs = [] } = reflectComponentType(type) ?? {};
    this.inputs = inputs.map(({ templateName }) => templateName);
    const elementInjector = Injector.create({
      parent,
      providers: [{ provide: WidgetRef, useValue: widgetRef }],
    });
    this.ref = createComponent(type, {
      environmentInjector: parent.get(EnvironmentInjector),
      elementInjector,
      projectableNodes: [fallback],
    });
    this.element = this.ref.location.nativeElement;
    const change = outputs.find(({ templateName }) => templateName === 'dataChange');
    const instance = this.ref.instance as Record<string, OutputRef<unknown>>;
    const subscription =
      change &&
      instance[change.propName].subscribe((data) => {
        // Angular would otherwise pass over the old value, if the update is refused or undone.
        this.set({ data });
        widgetRef.update(data);
      });
    this.ref.onDestroy(() => subscription?.unsubscribe());
  }

  set(inputs: WidgetInputs): void {
    for (const [name, value] of Object.entries(inputs))
      if (this.inputs.includes(name)) this.ref.setInput(name, value);
  }

  /** Throws what the component throws. */
  check(): void {
    this.ref.hostView.detectChanges();
  }
}
