import { effect, signal, untracked } from '@angular/core';
import type { Provider } from '@angular/core';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import type { Extension } from 'ngx-quire';
import { ɵisInputMethodKey as isInputMethodKey } from 'ngx-quire/document';
import { ɵisCaret as isCaret } from 'ngx-quire/editing';
import { editTarget } from '../dom/target';
import { ɵconsume as consume } from 'ngx-quire/editing';
import { provideAll } from '../feature';
import { applyPaint, copyPaint } from './paint';
import type { Paint } from './paint';

/** The engines report no double click on a button. */
const DOUBLE_CLICK_MS = 500;

const formatPainter: Extension = {
  name: 'formatPainter',
  initialize(editor) {
    const mode = signal<'off' | 'once' | 'on'>('off');
    const ending = new AbortController();
    let paint: Paint | undefined;
    let startedAt = -Infinity;

    const setMode = (next: 'off' | 'once' | 'on'): void => {
      if (next === mode()) return;
      mode.set(next);
      editor.root.classList.toggle('quire-painting', next !== 'off');
    };
    const start = (stayOn?: boolean): void => {
      paint = copyPaint(editor);
      setMode(stayOn ? 'on' : 'once');
      editor.focus();
    };
    const use = (): void => {
      if (paint) applyPaint(editor, paint);
      if (mode() === 'once') setMode('off');
    };
    const useIfOn = (): unknown => mode() !== 'off' && !ending.signal.aborted && use();
    const cancel = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || mode() === 'off' || isInputMethodKey(event)) return;
      consume(event);
      setMode('off');
    };

    editor.addCommand<{ stayOn?: boolean } | undefined>({
      name: 'formatPainter',
      run: (options) => start(options?.stayOn),
    });
    editor.addButton({
      name: 'formatPainter',
      label: 'Format painter',
      icon: icon('M3.5 3.5h11v4h-11zm11 2H17v4.5H9.5v2.5m-1.2 0h2.4V17H8.3z'),
      active: () => mode() !== 'off',
      run: () => {
        if (mode() === 'off') {
          startedAt = performance.now();
          start();
        } else {
          setMode(
            mode() === 'once' && performance.now() - startedAt < DOUBLE_CLICK_MS ? 'on' : 'off',
          );
          editor.focus();
        }
      },
    });
    editor.addShortcut({ keys: 'Mod+Alt+C', run: () => void (paint = copyPaint(editor)) });
    editor.addShortcut({ keys: 'Mod+Alt+V', run: use });

    editor.listen('pointerdown', ({ button }) => {
      if (button !== 0 || mode() === 'off') return;
      // A drag may end outside the text, and the selection settles after it ends.
      const options = { once: true, capture: true, signal: ending.signal };
      editor.root.ownerDocument.addEventListener('pointerup', () => setTimeout(useIfOn), options);
    });
    let isSelectingByKey = false;
    editor.listen('keydown', (event) => {
      isSelectingByKey ||=
        mode() !== 'off' && event.shiftKey && /^(?:Arrow|Home|End|Page)/.test(event.key);
      cancel(event);
    });
    editor.listen('keyup', ({ key }) => {
      if (key !== 'Shift' || !isSelectingByKey) return;
      isSelectingByKey = false;
      if (!isCaret(editTarget(editor))) useIfOn();
    });
    editor.element.addEventListener('keydown', cancel, { capture: true, signal: ending.signal });
    editor.on('load', () => setMode('off'));
    effect(() => editor.readonly() && untracked(() => setMode('off')));
    return () => ending.abort();
  },
};

/** Copies formatting from one place and paints it onto others. */
export function provideFormatPainter(): Provider[] {
  return provideAll(formatPainter);
}
