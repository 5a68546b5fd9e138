import DOMPurify from 'dompurify';
import FroalaEditor from 'froala-editor';
import { ɵcopySettings as copySettings } from 'ngx-quire/private';
import type { EngineSettings } from 'ngx-quire';
import type { FroalaConfig } from './froala-config';

/** Listed, because Froala otherwise starts every plugin that anything on the page has loaded. */
const PLUGINS = ['align', 'image', 'lists', 'paragraphFormat', 'quote', 'table'];

/** These take the browser's Save and Print keys, or open what Quire has its own dialogs for. */
const UNWANTED_SHORTCUTS = ['show', 'strikeThrough', 'insertImage', 'insertLink', 'quote'];

export type Options = Record<string, unknown> & {
  pluginsEnabled?: string[];
  toolbarButtonsEnabledOnEditorOff?: string[];
};

export function inNativeWords(settings: EngineSettings): Options {
  const { resizePictures = true, resizeTables = true } = settings;
  const { pictureToolbar = true, tableTools = true, linkTools = true } = settings;
  return {
    imageResize: resizePictures,
    tableResizer: tableTools && resizeTables,
    ...(!pictureToolbar && { imageEditButtons: [] }),
    ...(!linkTools && { linkEditButtons: ['|'] }),
    // With an empty list, Froala would select no cells. The theme hides a popup that has only this.
    ...(!tableTools && {
      tableEditButtons: ['|'],
      tableInsertHelper: false,
      enableTableSelection: false,
    }),
  };
}

/** Quire's defaults, under the provider's options, under the editor's own. */
export function optionsFor(config: FroalaConfig, own: object | undefined, base: Options): Options {
  const shortcuts = FroalaEditor.DEFAULTS.shortcutsEnabled as string[];
  const options: Options = {
    ...(config.key && { key: config.key }),
    DOMPurify,
    placeholderText: '',
    tooltips: false,
    toolbarSticky: false,
    indentMargin: 40,
    listAdvancedTypes: false,
    shortcutsEnabled: shortcuts.filter((command) => !UNWANTED_SHORTCUTS.includes(command)),
    // Froala otherwise deletes icons and anchors all over the document at each Backspace.
    htmlAllowedEmptyTags: [
      ...(FroalaEditor.DEFAULTS.htmlAllowedEmptyTags as string[]),
      ':is(i, span):is([class], [id]):empty',
    ],
    // Unset, so that a picture that is only shown gets no classes.
    imageDefaultAlign: null,
    imageDefaultDisplay: null,
    imageEditButtons: [
      'imageAlign',
      'imageDisplay',
      ...(base['imageResize'] ? ['imageSize'] : []),
      'imageRemove',
    ],
    // Without these Froala sends pictures to its maker's hosts.
    imageUpload: false,
    imageUploadRemoteUrls: false,
    imagePaste: false,
    imageCORSProxy: '',
    ...base,
    ...copySettings(config.options),
    ...copySettings(own),
  };
  options.pluginsEnabled = [
    ...PLUGINS,
    ...Object.keys(config.plugins ?? {}),
    ...(base.pluginsEnabled ?? []),
    ...(options.pluginsEnabled ?? []),
  ];
  return options;
}
