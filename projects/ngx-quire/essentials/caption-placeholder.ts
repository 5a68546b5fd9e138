import { DestroyRef, effect, inject, untracked } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import type { Editor } from 'ngx-quire';
import { ɵadoptSheet as adoptSheet } from 'ngx-quire/document';
import type { ɵAdoptedSheet as AdoptedSheet } from 'ngx-quire/document';

let fields = 0;

const isEmpty = (caption: Element): boolean =>
  !/[^\u200b\ufeff]/.test(caption.textContent ?? '') && !caption.querySelector(':not(br)');

function pathTo(element: Element, root: Element): string {
  const parent = element.parentElement;
  if (element === root || !parent) return '';
  return `${pathTo(parent, root)} > :nth-child(${[...parent.children].indexOf(element) + 1})`;
}

/**
 * Shows a word in empty captions. CSS cannot tell `<br>` from `text<br>`, and a class would be an edit, so a
 * style sheet names them by their place. Call it in `initialize`.
 */
export function addCaptionPlaceholder(editor: Editor, tag: 'caption' | 'figcaption'): void {
  const translator = inject(EditorTranslator);
  const scope = `quire-captions-${fields++}`;
  let empty: Element[] = [];
  let styles: AdoptedSheet | undefined;
  let written = '';

  const update = (found: Iterable<Element | null> = []): void => {
    const { root } = editor;
    empty = [...new Set([...empty, ...found])].filter(
      (caption): caption is Element => !!caption && root.contains(caption) && isEmpty(caption),
    );
    const shown = editor.readonly() ? [] : empty;
    const selector = shown.map((caption) => `.${scope}${pathTo(caption, root)}::before`).join();
    const rule =
      selector &&
      `@media screen { ${selector} {
        content: ${JSON.stringify(translator.translate('Caption'))};
        display: block; height: 0; opacity: 0.6; white-space: nowrap; pointer-events: none;
      } }`;
    // jsdom has no such sheets.
    if (rule === written || !root.ownerDocument.adoptedStyleSheets) return;
    root.classList.add(scope);
    (styles ??= adoptSheet(root)).sheet.replaceSync((written = rule));
  };
  for (const name of ['ready', 'load'] as const)
    editor.on(name, () => update(editor.root.querySelectorAll(tag)));
  for (const name of ['selection', 'change'] as const)
    editor.on(name, () => update([editor.closest(tag)]));
  // An engine may report a change late.
  editor.listen('input', () => empty.length > 0 && update());
  effect(() => {
    editor.readonly();
    translator.locale();
    if (empty.length > 0) untracked(update);
  });
  inject(DestroyRef).onDestroy(() => styles?.remove());
}
