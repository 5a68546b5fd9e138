import { ChangeDetectionStrategy, Component, Injectable, inject, input } from '@angular/core';
import { PanelRef } from 'ngx-quire';
import type { Decoration, DecorationSet, Editor, EditorSelection, Extension } from 'ngx-quire';
import { escapeHtml } from 'ngx-quire/document';
import { icon } from '../letter/icon';

const PAUSE_MS = 300;

const CORRECTIONS = new Map([
  ['recieve', ['receive', 'relieve']],
  ['seperate', ['separate']],
  ['definately', ['definitely', 'defiantly']],
  ['adress', ['address']],
  ['teh', ['the', 'tea']],
]);

function correctionsOf(word: string): string[] {
  const found = CORRECTIONS.get(word.toLowerCase()) ?? [];
  return /^\p{Lu}/u.test(word) ? found.map((each) => each[0].toUpperCase() + each.slice(1)) : found;
}

/** A stand-in for a spelling service. It knows five mistakes. */
async function findMistakes(text: string): Promise<EditorSelection[]> {
  await new Promise((resolve) => setTimeout(resolve, 150));
  return [...text.matchAll(/\p{L}+/gu)]
    .filter(([word]) => correctionsOf(word).length > 0)
    .map(({ index, 0: word }) => ({ start: index, end: index + word.length }));
}

@Component({
  selector: 'demo-corrections',
  template: `
    @for (word of words(); track word) {
      <button type="button" class="quire-button" (click)="ref.close(word)">{{ word }}</button>
    }
    <small>From a stand-in that knows five mistakes</small>
  `,
  styles: ':host { display: grid; gap: 6px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CorrectionsComponent {
  readonly words = input.required<readonly string[]>();
  protected readonly ref = inject<PanelRef<string>>(PanelRef);
}

async function offerCorrections(
  editor: Editor,
  range: EditorSelection,
  focus: boolean,
): Promise<void> {
  const words = correctionsOf(editor.getText(range));
  if (words.length === 0 || editor.readonly()) return;
  const mistake = editor.follow(range);
  const options = { title: 'Corrections', anchor: range, focus, inputs: { words } };
  const popup = editor.openPopup<string>(CorrectionsComponent, options);
  const stopListening = editor.on('edit', () => popup.close());
  const word = await popup.closed;
  stopListening();
  mistake.stop();
  const now = mistake.range();
  if (word && now) editor.replace(now, escapeHtml(word));
}

@Injectable()
export class SpellingExtension implements Extension {
  readonly name = 'spelling';

  initialize(editor: Editor): () => void {
    let marks: DecorationSet | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const underline = (range: EditorSelection): Decoration => ({
      range,
      underline: 'wavy',
      underlineColor: '#ef4444',
      click: (now) => offerCorrections(editor, now, false),
    });
    const check = async (): Promise<void> => {
      const text = editor.getText();
      const mistakes = await findMistakes(text);
      if (editor.getText() === text) (marks ??= editor.decorate([])).set(mistakes.map(underline));
    };
    const checkSoon = (): void => {
      clearTimeout(timer);
      timer = setTimeout(check, PAUSE_MS);
    };
    for (const event of ['ready', 'load', 'change'] as const) editor.on(event, checkSoon);

    const correctNext = (): void => {
      const [next] = [
        ...(marks?.find({ start: editor.getSelection().start, end: Infinity }) ?? []),
        ...(marks?.find() ?? []),
      ];
      if (!next) return editor.notify('No mistakes were found.');
      editor.setSelection(next.range);
      void offerCorrections(editor, next.range, true);
    };
    editor.addButton({
      name: 'spelling',
      label: 'Spelling',
      icon: icon('M2 12l3-9 3 9M3 9h4m2 5l3 3 6-8'),
      shortcut: 'F7',
      run: correctNext,
    });
    editor.addShortcut({ keys: 'F7', run: correctNext });
    return () => clearTimeout(timer);
  }
}
