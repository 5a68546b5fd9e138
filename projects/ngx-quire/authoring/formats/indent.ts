import type { Editor } from 'ngx-quire';
import { ɵformatBlocks as formatBlocks, ɵparseLength as parseLength } from 'ngx-quire/editing';
import { editTarget, keepingSelection } from '../dom/target';
import type { IndentOptions } from './definitions';

/** Throws for a size that is no length. */
export function checkIndent({ size = 40 }: IndentOptions): void {
  if (parseLength(size)) return;
  throw new Error(
    `"${size}" cannot be the size of an indent. Give pixels, or a length such as "2em".`,
  );
}

export function addIndent(editor: Editor, options: IndentOptions): void {
  for (const [name, keys] of [
    ['indent', 'Mod+]'],
    ['outdent', 'Mod+['],
  ] as const) {
    editor.addShortcut({ keys, run: () => editor.format(name) });
    if (!options.size && !options.property) continue;
    editor.addFormat({
      name,
      apply: () => {
        const native = editor.wrapper.indentStep?.();
        const step = {
          size: options.size ?? native?.size,
          property: options.property ?? native?.property,
        };
        keepingSelection(editor, () => formatBlocks(editTarget(editor), name, null, step));
      },
    });
  }
}
