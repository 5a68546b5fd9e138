import type { WritableSignal } from '@angular/core';
import type { NgControl } from '@angular/forms';

/** What Signal Forms provide in place of a form directive. */
interface SignalField {
  readonly field?: () => { readonly value: WritableSignal<string> };
}

/** Gives a control a value that its person did not type, so it does not get dirty. */
export function followValue(directive: NgControl | null, value: string, emitEvent: boolean): void {
  const control = directive?.control;
  if (!control || control.value === value) return;
  if (!control.setValue) return (directive as SignalField).field?.().value.set(value);
  control.setValue(value, { emitModelToViewChange: false, emitEvent });
  if (emitEvent) directive.viewToModelUpdate(value);
}
