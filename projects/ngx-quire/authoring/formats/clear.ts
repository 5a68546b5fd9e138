import type { Editor } from 'ngx-quire';
import {
  ɵCLEAR_RULES as CLEAR_RULES,
  ɵclearBlocks as clearBlocks,
  ɵclearText as clearText,
} from 'ngx-quire/editing';
import { editTarget, keepingSelection } from '../dom/target';
import type { ClearRule } from './definitions';
import { kebabCase } from './markup';

/** Emphasis and styles go. Links, headings, lists and tables stay. */
export const DEFAULT_CLEAR_RULES: readonly ClearRule[] = CLEAR_RULES;

/** Makes "Clear formatting" follow the app's rules. */
export function addClearRules(editor: Editor, given: readonly ClearRule[]): void {
  const rules = given.map((rule) => ({ ...rule, styles: rule.styles?.map(kebabCase) }));
  const run = (command: typeof clearText): void =>
    keepingSelection(editor, () => command(editTarget(editor), rules));
  editor.addFormat({
    name: 'clear',
    apply: () => {
      run(clearBlocks);
      editor.formatText('clear', null, () => run(clearText));
    },
  });
}
