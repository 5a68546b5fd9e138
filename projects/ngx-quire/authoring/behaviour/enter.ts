import type { Editor } from 'ngx-quire';
import { ɵblockOf as blockOf, ɵsplitBlock as splitBlock } from 'ngx-quire/editing';
import type { TypedKey } from '../dom/keys';
import { editTarget } from '../dom/target';
import type { BehaviourOptions } from './options';

function breakFor(key: TypedKey, { enter = 'default' }: BehaviourOptions): 'block' | 'line' {
  if (enter === 'block' || enter === 'lineBreak') return enter === 'block' ? 'block' : 'line';
  return (key === 'shift-enter') === (enter === 'default') ? 'line' : 'block';
}

const staysInQuote = (editor: Editor, key: TypedKey, options: BehaviourOptions): boolean =>
  options.leaveQuote === false &&
  breakFor(key, options) === 'block' &&
  !!editor.closest('blockquote');

/** Whether the options leave this key as it is without them. */
export function isOrdinaryEnter(editor: Editor, key: TypedKey, options: BehaviourOptions): boolean {
  return breakFor(key, options) === breakFor(key, {}) && !staysInQuote(editor, key, options);
}

export function pressEnter(editor: Editor, key: TypedKey, options: BehaviourOptions): void {
  if (!staysInQuote(editor, key, options)) return editor.insertBreak(breakFor(key, options));
  const split = (): void => {
    const caret = splitBlock(editTarget(editor), { leaveQuote: false });
    if (!caret) return;
    editor.setSelection(caret);
    blockOf(caret.startContainer, editor.root)?.scrollIntoView?.({ block: 'nearest' });
  };
  editor.transact(split, { atSelection: true });
}
