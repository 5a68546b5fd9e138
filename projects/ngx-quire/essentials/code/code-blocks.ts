import { inject } from '@angular/core';
import type { Provider } from '@angular/core';
import { EditorTranslator, provideViewExtensions } from 'ngx-quire';
import type { Editor } from 'ngx-quire';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import { addBubble } from '../bubble/bubble';
import { provideExtension } from '../feature';
import { addFencePattern, indentOnTab, keepIndentOnEnter } from './code-keys';
import { highlightInEditor, highlightInViews } from './highlighting';
import { shiftCode } from './indentation';
import { languageOf, setLanguage } from './language-class';
import { checkLanguageName, resolveLanguages } from './languages';
import type { CodeLanguage } from './languages';
import { withoutTokens } from './pasted-code';
import { hideSpellingErrors } from './spelling';

export interface CodeBlockOptions {
  /** The menu's languages, in its order: names of built-in ones, and your own. All built-in ones by default. */
  readonly languages?: readonly (string | CodeLanguage)[];
  /** One step of indentation: from 1 to 8 spaces, or a tab. 2 by default. */
  readonly indent?: number | 'tab';
}

function addFormats(editor: Editor, step: string): void {
  editor.addButton({
    name: 'codeBlock',
    label: 'Code block',
    icon: icon(
      'M4.5 3.5h11a1.5 1.5 0 0 1 1.5 1.5v10a1.5 1.5 0 0 1-1.5 1.5h-11A1.5 1.5 0 0 1 3 15V5a1.5 1.5 0 0 1 1.5-1.5zm3.7 4.3L6 10l2.2 2.2m3.6-4.4L14 10l-2.2 2.2',
    ),
    run: () => editor.format('block', editor.hasFormat('block', 'pre') ? 'p' : 'pre'),
    active: () => editor.hasFormat('block', 'pre'),
  });
  editor.addFormat({
    name: 'codeLanguage',
    apply: (name) => {
      if (name) checkLanguageName(name);
      const block = editor.closest('pre');
      if (!block) return;
      const isAllowed =
        !name || editor.cleanHtml(`<pre class="language-${name}">a</pre>`).includes('language-');
      if (isAllowed) setLanguage(block, name);
      else editor.notify('This field does not allow that formatting.');
    },
    isActive: (name) => {
      const block = editor.closest('pre');
      const present = block ? languageOf(block) : undefined;
      return !!present && (name ?? present) === present;
    },
  });
  // After all others, as the last handler is asked first. They would move the whole block, or refuse to.
  editor.on('ready', () =>
    queueMicrotask(() => {
      for (const name of ['indent', 'outdent'] as const)
        editor.addFormat({ name, apply: () => shiftCode(editor, name, step) });
    }),
  );
}

function addCodeBlocks(
  editor: Editor,
  languages: readonly CodeLanguage[],
  step: string,
): () => void {
  const translator = inject(EditorTranslator);
  addFormats(editor, step);
  editor.addPasteFilter(withoutTokens);
  indentOnTab(editor, step);
  keepIndentOnEnter(editor);
  // After the app's text patterns, which may have this one too.
  editor.on('ready', () => addFencePattern(editor));
  const stops = [
    highlightInEditor(editor, languages),
    hideSpellingErrors(editor),
    addBubble(editor, {
      title: 'Code block',
      side: 'above',
      align: 'end',
      allowReadonly: true,
      anchor: () => editor.closest('pre'),
      load: async () => {
        const { codeItems } = await import('./code-items');
        return codeItems(editor, languages, translator);
      },
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

/** Code blocks with a language, colours and indentation. Throws for a bad option. */
export function provideCodeBlocks(options: CodeBlockOptions = {}): Provider[] {
  const { indent = 2 } = options;
  if (indent !== 'tab' && !(Number.isInteger(indent) && indent >= 1 && indent <= 8))
    throw new Error(`\`indent\` cannot be ${indent}. Give a whole number from 1 to 8, or 'tab'.`);
  const step = indent === 'tab' ? '\t' : ' '.repeat(indent);
  const languages = resolveLanguages(options.languages);
  return [
    provideExtension({
      name: 'codeBlocks',
      initialize: (editor) =>
        editor.singleLine ? undefined : addCodeBlocks(editor, languages, step),
    }),
    provideViewExtensions(highlightInViews(languages)),
  ];
}
