import { CSP_NONCE, InjectionToken, Injector, inject } from '@angular/core';
import type { Provider } from '@angular/core';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import type { Extension } from 'ngx-quire';
import { provideAll, provideOptions } from '../feature';
import { headingsIn, titleOf } from '../navigation/headings';
import { printContent } from './print-frame';

export interface PrintOptions {
  /** The printed title, and the name offered for a PDF. By default, the first heading. */
  readonly title?: () => string;
  /** More CSS for the printed pages, such as `@page { size: A4 landscape; }`. */
  readonly styles?: string;
}

const OPTIONS = new InjectionToken<PrintOptions>('PrintOptions');

const printing: Extension = {
  name: 'print',
  initialize(editor) {
    if (editor.singleLine) return undefined;
    const { title, styles = '' } = inject(OPTIONS, { optional: true }) ?? {};
    const nonce = inject(CSP_NONCE, { optional: true });
    const injector = inject(Injector);
    // Kept until the next: some browsers read the frame after `print()` has returned.
    let removeFrame: (() => void) | undefined;
    const usualTitle = (): string => {
      const [heading] = headingsIn(editor.root, [1, 2]);
      return title?.() ?? (heading ? titleOf(heading) : editor.element.ownerDocument.title);
    };
    const print = (title: string): void => {
      removeFrame?.();
      removeFrame = printContent(editor, { title, styles, nonce, injector });
    };
    const saveAsPdf = async (): Promise<void> => {
      const hint = 'In the next dialog, choose “Save as PDF” as the printer.';
      const answer = await editor.ask('Save as PDF', [
        { name: 'file', label: 'File name', value: usualTitle(), hint },
      ]);
      if (answer && editor.can('pdf')) print(answer.file.replace(/\.pdf$/i, '') || usualTitle());
    };

    const add = (
      name: string,
      label: string,
      path: string,
      run: () => void,
      shortcut?: string,
    ): void => {
      const availability = { allowReadonly: true, permission: name };
      editor.addCommand({ name, run, ...availability });
      editor.addButton({ name, label, icon: icon(path), shortcut, run, ...availability });
      if (shortcut) editor.addShortcut({ keys: shortcut, run, ...availability });
    };
    add(
      'print',
      'Print',
      'M6 7V3h8v4M6 14H3V7h14v7h-3m-8-2.5h8V17H6z',
      () => print(usualTitle()),
      'Mod+P',
    );
    add(
      'pdf',
      'Save as PDF',
      'M5 3h6.5L15 6.5V17H5zm5 5v5.5m-2.2-2L10 13.7l2.2-2.2',
      () => void saveAsPdf(),
    );
    return () => removeFrame?.();
  },
};

/** Prints the content, or saves it as a PDF, through the browser's print dialog. */
export function providePrint(options?: PrintOptions): Provider[] {
  return [provideOptions(OPTIONS, options), provideAll(printing)];
}
