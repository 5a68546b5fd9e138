import { ɵcopySettings as copySettings } from 'ngx-quire/private';
import type { EngineSettings } from 'ngx-quire';
import type { RawEditorOptions } from 'tinymce';
import type { TinyMceConfig } from './tinymce-config';

const PLUGINS = ['lists', 'table'];

/** For plugins that call TinyMCE's formatter themselves. */
export const UNDERLINE: NonNullable<RawEditorOptions['formats']>[string] = [
  { inline: 'u', remove: 'all' },
  { inline: 'span', styles: { textDecoration: 'underline' }, exact: true },
];

export function inNativeWords(settings: EngineSettings): RawEditorOptions {
  const {
    resizePictures = true,
    tableTools = true,
    pictureToolbar = true,
    linkTools = true,
  } = settings;
  const resizeTables = tableTools && (settings.resizeTables ?? true);
  const others = `${resizeTables ? 'table,' : ''}${resizePictures ? 'img,figure.image,' : ''}`;
  return {
    ...(!(resizePictures && resizeTables) && { object_resizing: `${others}video,iframe` }),
    table_resize_bars: resizeTables,
    ...(!tableTools && { table_toolbar: '' }),
    ...(!pictureToolbar && { quickbars_image_toolbar: false }),
    ...(!linkTools && { autolink_pattern: /(?!)/ }),
  };
}

/** Quire's defaults, under the provider's options, under the editor's own. */
export function optionsFor(
  config: TinyMceConfig,
  own: RawEditorOptions | undefined,
  base: RawEditorOptions,
): RawEditorOptions {
  const options: RawEditorOptions = {
    toolbar_persist: true,
    toolbar_mode: 'wrap',
    mobile: { toolbar_mode: 'wrap' },
    menubar: false,
    // Menus stay inside the field, and so take its theme.
    ui_mode: 'split',
    contextmenu: false,
    // Quire adds the skin: TinyMCE would add a copy for each editor, and leave it behind.
    skin: false,
    content_css: false,
    browser_spellcheck: true,
    // The value is Quire's to hold, so TinyMCE needs no hook into the form or the page.
    hidden_input: false,
    add_form_submit_trigger: false,
    add_unload_trigger: false,
    submit_patch: false,
    // The rest makes TinyMCE write what Froala writes.
    convert_urls: false,
    paste_remove_styles_if_webkit: false,
    text_patterns: false,
    inline_boundaries: false,
    // The space bar heeds only this one.
    inline_boundaries_selector: ':not(*)',
    indent_use_margin: true,
    visual: false,
    table_header_type: 'sectionCells',
    table_toolbar:
      'tableinsertrowbefore tableinsertrowafter tabledeleterow | tableinsertcolbefore ' +
      'tableinsertcolafter tabledeletecol | tablemergecells tablesplitcells | tablerowheader tabledelete',
    ...base,
    ...copySettings(config.options),
    ...copySettings(own),
  };
  options.formats = { underline: UNDERLINE, ...options.formats };
  const named = [base.plugins, options.plugins].flat().join(' ').split(/[ ,]+/).filter(Boolean);
  options.plugins = [...new Set([...PLUGINS, ...Object.keys(config.plugins ?? {}), ...named])];
  return options;
}
