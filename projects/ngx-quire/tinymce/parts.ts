// Each of these scripts registers itself on the global `tinymce`, in any order.
import 'tinymce/icons/default/icons.min.js';
import 'tinymce/models/dom/model.min.js';
import 'tinymce/plugins/lists/plugin.min.js';
import 'tinymce/plugins/table/plugin.min.js';
import 'tinymce/skins/ui/oxide/content.inline.js';
import 'tinymce/skins/ui/oxide/content.js';
import 'tinymce/skins/ui/oxide/skin.js';
import 'tinymce/themes/silver/theme.min.js';

declare const require: (path: string) => unknown;

/**
 * Never called: it keeps an app's own imports of these scripts working. esbuild moves a script that
 * the app shares with Quire into a chunk that runs before the app's `import 'tinymce'`. But a
 * script that anything `require`s runs only where it is imported.
 */
export function keepImportOrder(): void {
  require('tinymce/icons/default/icons.min.js');
  require('tinymce/models/dom/model.min.js');
  require('tinymce/plugins/lists/plugin.min.js');
  require('tinymce/plugins/table/plugin.min.js');
  require('tinymce/skins/ui/oxide/content.inline.js');
  require('tinymce/skins/ui/oxide/content.js');
  require('tinymce/skins/ui/oxide/skin.js');
  require('tinymce/themes/silver/theme.min.js');
}
