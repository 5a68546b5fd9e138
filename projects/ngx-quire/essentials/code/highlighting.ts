import { NgZone, inject } from '@angular/core';
import type { Editor, ViewExtension } from 'ngx-quire';
import { ɵFirstUse as FirstUse } from 'ngx-quire/editing';
import type { EditorColours } from './editor-colours';
import { languageOf } from './language-class';
import { findLanguage } from './languages';
import type { CodeLanguage } from './languages';

/** Colours move with their text meanwhile, and a key itself costs no more than this timer. */
const DELAY_MS = 100;
/** A long block is coloured less often, so that it takes no more than this share of the time. */
const MAX_SHARE = 0.02;
const MAX_DELAY_MS = 1000;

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
  let delay = DELAY_MS;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const update = async (): Promise<void> => {
    timer = undefined;
    const blocks = (): Element[] => [...editor.root.querySelectorAll('pre')];
    // Code reads well enough without colours, so a failure is not shown.
    if (!colours.made && blocks().some((block) => hasColours(block, languages)))
      await colours.get(true);
    const start = performance.now();
    colours.made?.update(blocks());
    delay = Math.min(Math.max((performance.now() - start) / MAX_SHARE, DELAY_MS), MAX_DELAY_MS);
  };
  const updateAfter = (wait: number): void => {
    timer ??= zone.runOutsideAngular(() => setTimeout(update, wait));
  };
  editor.on('ready', () => updateAfter(0));
  editor.on('load', () => updateAfter(0));
  editor.on('change', () => updateAfter(delay));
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
