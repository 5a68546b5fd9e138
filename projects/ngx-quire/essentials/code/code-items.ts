import { signal } from '@angular/core';
import type { Editor, EditorTranslator } from 'ngx-quire';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import type { BubbleGroups, BubbleItem } from '../bubble/bubble-item';
import { piecesOf, sourceOf } from './code-text';
import { languageOf } from './language-class';
import { findLanguage } from './languages';
import type { CodeLanguage } from './languages';

const COPIED_MS = 2000;

/** Gives the function that makes the buttons of a block's bubble. */
export function codeItems(
  editor: Editor,
  languages: readonly CodeLanguage[],
  translator: EditorTranslator,
): (block: Element) => BubbleGroups {
  const isCopied = signal(false);
  const copy = async (block: Element): Promise<void> => {
    const source = sourceOf(piecesOf(block, editor.wrapper.artefacts)) || block.textContent;
    try {
      await navigator.clipboard.writeText(source.replace(/\n$/, ''));
      isCopied.set(true);
      setTimeout(() => isCopied.set(false), COPIED_MS);
    } catch {
      editor.notify('The code could not be copied.');
    }
  };

  return (block) => {
    const stored = languageOf(block);
    const present = findLanguage(languages, stored);
    const choice = (language?: CodeLanguage): BubbleItem => ({
      label: language?.label ?? 'Plain text',
      text: language?.label,
      active: () => (language ? language === present : !stored),
      run: () => editor.format('codeLanguage', language?.name),
    });
    const menu = (): BubbleGroups => [[choice()], languages.map(choice)];
    const text = present?.label ?? stored ?? translator.translate('Plain text');
    const copying: BubbleItem = {
      label: isCopied() ? 'Code copied' : 'Copy code',
      icon: icon(isCopied() ? 'm4.5 10.5 3.5 3.5 7.5-8' : 'M7.5 7.5h9v9h-9zm-4 5v-9h9'),
      allowReadonly: true,
      run: () => void copy(block),
    };
    return [[{ label: 'Language', text, menu }], [copying]];
  };
}
