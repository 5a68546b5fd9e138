import type { Widget } from '../api/widget';

export const NAME = 'data-widget';
export const VALUE = 'data-value';

/** The data that a widget makes of stored JSON. It throws an error that names the cause. */
export function readData(widget: Widget, json: string | null): unknown {
  let data: unknown;
  try {
    data = widget.parse(JSON.parse(json ?? ''));
  } catch (cause) {
    throw widgetError(widget, 'cannot read its data', cause);
  }
  if (data === undefined) throw widgetError(widget, 'cannot read its data', '`parse` refused it.');
  return data;
}

export function widgetError({ name }: Widget, problem: string, cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new Error(`The widget "${name}" ${problem}: ${reason}`, { cause });
}
