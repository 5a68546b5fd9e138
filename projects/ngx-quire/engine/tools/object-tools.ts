import { Editor, EditorTranslator } from 'ngx-quire';
import type { EditorMode, WrapperSetup } from 'ngx-quire';
import {
  ɵFirstUse as FirstUse,
  ɵofferPictureResizing as offerPictureResizing,
} from 'ngx-quire/editing';
import type { EngineSelection } from '../selection/engine-selection';

/** Fetches the picture handles and the table tools, each when it is first needed. */
export class ObjectTools {
  private readonly tools: FirstUse<{ update(): void; destroy(): void }>[];

  constructor({ injector, settings }: WrapperSetup, selection: EngineSelection) {
    const editor = injector.get(Editor);
    const translator = injector.get(EditorTranslator);
    const { resizePictures = true, resizeTables = true, tableTools = true } = settings;

    const tables = new FirstUse(async () => {
      const { TableTools } = await import('./table-tools');
      const options = { resizesColumns: resizeTables, hasButton: true };
      return () => new TableTools(editor, translator, selection, options);
    }, editor);
    let cell: Element | null = null;
    const wantsTables = (): boolean => tableTools && !tables.made && !editor.readonly();
    editor.on('selection', () => {
      const before = cell;
      cell = wantsTables() ? editor.closest('td, th') : null;
      // After a failure, another cell tries again, and another letter does not.
      if (cell && cell !== before) void tables.get();
    });
    editor.listen('mouseover', ({ target }) => {
      if (wantsTables() && (target as Element).closest('.quire-editable table'))
        void tables.get(true);
    });
    this.tools = [tables];

    if (!resizePictures) return;
    this.tools.push(
      offerPictureResizing(editor, async () => {
        const { PictureHandles } = await import('./picture-handles');
        return () => new PictureHandles(editor, translator, true);
      }),
    );
  }

  setMode(mode: EditorMode): void {
    if (mode !== 'edit') for (const { made } of this.tools) made?.update();
  }

  destroy(): void {
    for (const each of this.tools) each.destroy();
  }
}
