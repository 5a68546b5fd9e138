import { NgZone, inject } from '@angular/core';
import type { Editor, ViewExtension } from 'ngx-quire';
import { ɵFirstUse as FirstUse } from 'ngx-quire/editing';
import type { EditorColours } from './editor-colours';
import { languageOf } from './language-class';
import { findLanguage } from './languages';
import type { CodeLanguage } from './languages';

/** Colours move with their text meanwhile, and a key itself costs no more than this timer. */
const DELAY_MS = 100;

/** Never in a unit test, whose DOM shows nothing and whose runner may not load ES modules. */
const hasColours = (block: Element, languages: readonly CodeLanguage[]): boolean =>
  typeof IntersectionObserver !== 'undefined' && !!findLanguage(languages, languageOf(block))?.load;

/** Fetches the highlighter once the editor has code for it. Returns the clean-up. */
export function highlightInEditor(editor: Editor, languages: readonly CodeLanguage[]): () => void {
  const colours = new FirstUse<EditorColours>(async () => {
    const { EditorColours } = await import('./editor-colours');
    return () => new EditorColours(editor, languages);
  }, editor);
  const zone = inject(NgZone);
  let timer: ReturnType<typeof setTimeout> | undefined;

  const update = async (): Promise<void> => {
    timer = undefined;
    const blocks = (): Element[] => [...editor.root.querySelectorAll('pre')];
    // Code reads well enough without colours, so a failure is not shown.
    if (!colours.made && blocks().some((block) => hasColours(block, languages)))
      await colours.get(true);
    colours.made?.update(blocks());
  };
  const updateAfter = (delay: number) => (): void => {
    timer ??= zone.runOutsideAngular(() => setTimeout(update, delay));
  };
  editor.on('ready', updateAfter(0));
  editor.on('load', updateAfter(0));
  editor.on('change', updateAfter(DELAY_MS));
  return () => {
    clearTimeout(timer);
    colours.destroy();
  };
}

export const highlightInViews = (languages: readonly CodeLanguage[]): ViewExtension => ({
  name: 'codeBlocks',
  async render(view) {
    const blocks = [...view.root.querySelectorAll('pre')];
    if (!blocks.some((block) => hasColours(block, languages))) return;
    const { colourView } = await import('./view-colours');
    await colourView(view, languages);
  },
});
