import { InjectionToken, inject } from '@angular/core';
import type { Provider } from '@angular/core';
import type { Extension } from 'ngx-quire';
import { ɵinterceptKeys as interceptKeys } from 'ngx-quire/editing';
import { pressEnter } from '../behaviour/enter';
import { BEHAVIOUR } from '../behaviour/options';
import { lineAtCaret } from '../dom/line-text';
import { provideAll, provideOptions } from '../feature';
import { findMatch } from './match';
import { PatternEdit } from './pattern-edit';
import { MARKDOWN_PATTERNS, checkPattern } from './patterns';
import type { TextPatternOptions } from './patterns';

const OPTIONS = new InjectionToken<TextPatternOptions>('TextPatternOptions');

const textPatterns: Extension = {
  name: 'textPatterns',
  initialize(editor) {
    const { patterns = MARKDOWN_PATTERNS, lookup } = inject(OPTIONS, { optional: true }) ?? {};
    const behaviour = inject(BEHAVIOUR, { optional: true }) ?? {};
    let lastMatched: string | undefined;

    interceptKeys(editor, (key) => {
      const line = lineAtCaret(editor);
      if (!line?.before || editor.closest('pre, code')) return false;
      const { before: text, block } = line;
      const match = findMatch([...(lookup?.({ text, block }) ?? []), ...patterns], {
        text,
        trigger: key === 'space' ? 'space' : 'enter',
        startsParagraph:
          line.isFirst &&
          !editor.singleLine &&
          block.matches('p, div, td, th') &&
          !editor.closest('li'),
        isAtEnd: line.after === '',
      });
      // Whoever has just undone a pattern wants the text as it was typed.
      if (!match || (text === lastMatched && editor.canRedo())) return false;
      lastMatched = text;

      const lineStart = editor.getSelection().start - text.length;
      const edit = new PatternEdit(editor, match, lineStart, text.length);
      if (key === 'space') edit.atSpace();
      else edit.atEnter(() => pressEnter(editor, key, behaviour));
      return true;
    });
  },
};

/** Turns what is typed into formatting: Markdown by default. Throws for a bad pattern. */
export function provideTextPatterns(options?: TextPatternOptions): Provider[] {
  options?.patterns?.forEach(checkPattern);
  return [provideOptions(OPTIONS, options), provideAll(textPatterns)];
}
