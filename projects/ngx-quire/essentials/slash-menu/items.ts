import type { Editor } from 'ngx-quire';

/** An entry of the slash menu. Its texts are plain, and pass through `EditorTranslator`. */
export interface SlashItem {
  readonly label: string;
  readonly description?: string;
  /** The heading that it stands under. */
  readonly group?: string;
  /** The markup of one `<svg>` element. */
  readonly icon?: string;
  /** Other words that find it. */
  readonly keywords?: readonly string[];
  /** Lists it only once something has been typed after the slash. */
  readonly searchOnly?: boolean;
  /** It is listed only while `editor.can(permission)`. */
  readonly permission?: string;
  readonly enabled?: () => boolean;
  /** Runs when the slash and the query have been deleted, in the same undo step. */
  readonly run: () => void;
}

interface Source {
  readonly items: readonly SlashItem[] | (() => readonly SlashItem[]);
  readonly button?: string;
}

const sources = new WeakMap<Editor, Set<Source>>();

export const slashSourcesOf = (editor: Editor): Source[] => [...(sources.get(editor) ?? [])];

/**
 * Adds entries to an editor's slash menu, if it has one. A function is called for each search. With `button`,
 * they stand in for the button or menu of that name. Returns the function that takes them away.
 */
export function addSlashItems(
  editor: Editor,
  items: readonly SlashItem[] | (() => readonly SlashItem[]),
  { button }: { readonly button?: string } = {},
): () => void {
  const source: Source = { items, button };
  const all = sources.get(editor) ?? new Set();
  sources.set(editor, all.add(source));
  return () => void all.delete(source);
}
