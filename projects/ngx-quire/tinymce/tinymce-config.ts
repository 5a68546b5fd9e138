import type { Editor, RawEditorOptions } from 'tinymce';

export interface TinyMceConfig {
  /** `'gpl'` to accept the GPL, or your commercial key. */
  readonly licenseKey: string;
  /** Native options for every editor. Quire copies them and never changes them. */
  readonly options?: Readonly<RawEditorOptions>;
  /** More of TinyMCE's plugins, by name, with the import that loads each. */
  readonly plugins?: Readonly<Record<string, () => Promise<unknown>>>;
}

/** What `tinymce.PluginManager.add` takes. */
export type TinyMcePlugin = (editor: Editor, url: string) => object | void;
