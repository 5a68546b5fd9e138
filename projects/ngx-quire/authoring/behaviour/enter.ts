import type { Editor } from 'ngx-quire';
import type { ɵTypedKey as TypedKey } from 'ngx-quire/editing';
import type { BehaviourOptions } from './options';

function breakFor(key: TypedKey, { enter = 'default' }: BehaviourOptions): 'block' | 'line' {
  if (enter === 'block' || enter === 'lineBreak') return enter === 'block' ? 'block' : 'line';
  return (key === 'shift-enter') === (enter === 'default') ? 'line' : 'block';
}

/** Whether the options leave this key as it is without them. */
export function isOrdinaryEnter(key: TypedKey, options: BehaviourOptions): boolean {
  return breakFor(key, options) === breakFor(key, {});
}

export function pressEnter(editor: Editor, key: TypedKey, options: BehaviourOptions): void {
  editor.insertBreak(breakFor(key, options));
}
