import type { Editor } from 'tinymce';
import { hasCrossOrigin } from './compatibility';
import { tinymce } from './core';

/**
 * TinyMCE's global loaders ask the newest editor for its `crossorigin` option, and so keep it and
 * its whole form in memory after it has gone. This gives them the option alone.
 */
export function detachFromLoaders(editor: Editor): void {
  if (!hasCrossOrigin()) return;
  const crossOrigin = editor.options.get('crossorigin');
  tinymce.ScriptLoader._setCrossOrigin((url) => crossOrigin?.(url, 'script'));
  tinymce.DOM.styleSheetLoader._setCrossOrigin((url) => crossOrigin?.(url, 'stylesheet'));
}
