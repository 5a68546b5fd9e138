import { Injectable, signal } from '@angular/core';
import type { Editor, EditorSelection, Extension } from 'ngx-quire';
import { escapeHtml } from 'ngx-quire/document';
import { icon } from '../letter/icon';

const PHRASES = [
  ['very pleased to be able to', 'glad to'],
  ['that you asked for', 'you requested'],
  ['thank you for your visit', 'thanks for coming by'],
  ['You will', 'You’ll'],
  ['We are', 'We’re'],
  ['in order to', 'to'],
];

/** A stand-in for a language model. It swaps a few phrases, and sends the text a word at a time. */
async function* rewritten(text: string): AsyncGenerator<string> {
  const result = PHRASES.reduce((all, [long, short]) => all.replaceAll(long, short), text);
  for (const word of result.match(/\s*\S+/g) ?? []) {
    await new Promise((resolve) => setTimeout(resolve, 200));
    yield word;
  }
}

/** The selection, or else the caret's line, if that is words in one line. */
function passageOf(editor: Editor): EditorSelection | undefined {
  let { start, end } = editor.getSelection();
  if (start === end) {
    start = editor.getText({ start: 0, end }).lastIndexOf('\n') + 1;
    end = editor.getText().indexOf('\n', end);
  }
  const text = editor.getText({ start, end }).trimEnd();
  return /^[^\n\ufffc]+$/.test(text) ? { start, end: start + text.length } : undefined;
}

async function rewrite(editor: Editor, passage: EditorSelection): Promise<void> {
  const target = editor.follow(passage);
  const mark = editor.decorate([]);
  const tint = (range?: EditorSelection): void =>
    mark.set(range ? [{ range, background: '#8b5cf640', ghostText: ' …' }] : []);
  const group = {};
  let isUndone = false;
  const stopListening = editor.on('change', ({ origin }) => (isUndone ||= origin === 'undo'));
  tint(passage);
  editor.notify('A stand-in is rewriting this. You can type elsewhere meanwhile.');
  try {
    let text = '';
    for await (const word of rewritten(editor.getText(passage))) {
      const range = target.range();
      if (!range || isUndone) break;
      tint(editor.replace(range, escapeHtml((text += word)), { group }));
    }
  } finally {
    target.stop();
    mark.remove();
    stopListening();
    editor.notify('');
  }
}

@Injectable()
export class RewriteExtension implements Extension {
  readonly name = 'rewrite';

  initialize(editor: Editor): void {
    const isBusy = signal(false);
    editor.addButton({
      name: 'rewrite',
      label: 'Rewrite',
      icon: icon('M3 17l9-9m2-6v4m-2-2h4m1 5v3m-1.5-1.5h3M7 3v3M5.5 4.5h3'),
      enabled: () => !isBusy() && !!passageOf(editor),
      run: async () => {
        const passage = passageOf(editor);
        if (!passage) return;
        isBusy.set(true);
        await rewrite(editor, passage).finally(() => isBusy.set(false));
      },
    });
  }
}
