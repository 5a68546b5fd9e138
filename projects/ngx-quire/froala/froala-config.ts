import type FroalaEditor from 'froala-editor';
import type { FroalaOptions, RegisterCommandParameters } from 'froala-editor';

export interface FroalaConfig {
  /** Your activation key. Without one Froala runs on localhost, for evaluation. */
  readonly key?: string;
  /** Native options for every editor. Quire copies them and never changes them. */
  readonly options?: Readonly<Partial<FroalaOptions>> | Readonly<Record<string, unknown>>;
  /** More of Froala's plugins, by the name that each registers, with the import that loads it. */
  readonly plugins?: Readonly<Record<string, () => Promise<unknown>>>;
}

/** What `FroalaEditor.RegisterCommand` takes. */
export type FroalaButton = Partial<RegisterCommandParameters>;

/** What goes into `FroalaEditor.PLUGINS`. */
export type FroalaPlugin = (editor: FroalaEditor) => object;
