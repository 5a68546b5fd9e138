import type { WrapperSetup } from 'ngx-quire';
import type { Editor } from 'tinymce';
import { hasListKeysInPlugin } from './compatibility';
import { isNearWidget } from './widgets';

export const KEYS_PLUGIN = 'quirekeys';

const ENTER_OPTIONS = [
  'newline_behavior',
  'forced_root_block',
  'forced_root_block_attrs',
  'end_container_on_empty_block',
  'br_in_pre',
  'br_newline_selector',
  'no_newline_selector',
  'keep_styles',
];

/** Offers each key to Quire. As the last plugin, it comes after the app's listeners and before TinyMCE's own. */
export function routeKeys(editor: Editor, { handleKey, willEdit }: WrapperSetup): void {
  const isEnterRedefined = ENTER_OPTIONS.some((name) => editor.options.isSet(name));
  editor.on('keydown', (event) => {
    if (event.isDefaultPrevented()) return;
    if (event.key === 'Enter' && isEnterRedefined) return willEdit();
    // Beside a widget, TinyMCE would put carets of its own in the way.
    if (/^(?:Arrow|Home|End|Page)/.test(event.key) && isNearWidget(editor))
      return event.stopImmediatePropagation();
    const isTabOff = event.key === 'Tab' && !editor.options.get('table_tab_navigation');
    if (isTabOff && editor.selection.getStart().closest('td, th')) return;
    // TinyMCE leaves alone a key whose default is prevented, save Tab.
    const isListKey = hasListKeysInPlugin() && /^(?:Backspace|Delete)$/.test(event.key);
    if (handleKey?.(event) && (event.key === 'Tab' || isListKey)) event.stopImmediatePropagation();
  });
}
