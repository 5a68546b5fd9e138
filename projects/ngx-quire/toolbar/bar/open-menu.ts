import { ErrorHandler } from '@angular/core';
import type { Injector } from '@angular/core';
import type { Editor, EditorButton } from 'ngx-quire';
import { Listeners, setAttributes } from './dom';
import type * as Popups from '../popups/popups';

export interface MenuOptions {
  readonly injector: Injector;
  readonly editor: Editor;
  /** The button that opens the menu. It gets `aria-expanded`. */
  readonly anchor: HTMLElement;
  /** Where the menu goes in the DOM: beside the toolbar, for its theme and focus. */
  readonly parent: HTMLElement;
  readonly label: string;
  readonly items: readonly EditorButton[];
  readonly isPalette?: boolean;
  /** What takes focus: by default the first item. After a tap `none` keeps a phone's keyboard up. */
  readonly focus?: 'first' | 'last' | 'menu' | 'none';
  /** Must move focus out of the menu. It is called before a chosen item runs, and for Escape and Tab. */
  readonly restoreFocus: (reason: 'chosen' | 'dismissed') => void;
  readonly onClosed?: () => void;
}

export interface MenuRef {
  close(): void;
}

const editorsToldOfFailure = new WeakSet<Editor>();
let popups: Promise<typeof Popups> | undefined;

/** Fetches the code of menus and tooltips. After a failure, the next call tries again. */
export function loadPopups(): Promise<typeof Popups> {
  return (popups ??= import('../popups/popups').catch((error: unknown) => {
    popups = undefined;
    throw error;
  }));
}

/**
 * Opens a menu at a button, as soon as its code is here. Call it outside Angular's zone.
 * A press on the button does not close the menu: that is left to the button's own handler.
 */
export function openMenu(options: MenuOptions): MenuRef {
  const { anchor, editor, injector } = options;
  const whileLoading = new Listeners();
  let shown: MenuRef | undefined;
  let isClosed = false;
  const close = (): void => {
    if (isClosed) return;
    isClosed = true;
    whileLoading.stop();
    shown?.close();
    setAttributes(anchor, { 'aria-expanded': false, 'aria-busy': undefined });
    options.onClosed?.();
  };

  // Someone who has gone on to other things must not lose focus to a late menu.
  const page = anchor.ownerDocument;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') event.stopPropagation();
    if (event.key === 'Escape' || event.key === 'Tab' || !anchor.matches(':focus')) close();
  };
  const onPress = (event: Event): void => void (event.composedPath().includes(anchor) || close());
  whileLoading.add(page, 'keydown', onKeyDown, true);
  whileLoading.add(page, 'pointerdown', onPress, true);
  setAttributes(anchor, { 'aria-busy': true });

  loadPopups().then(
    ({ MenuStack }) => {
      if (isClosed) return;
      whileLoading.stop();
      setAttributes(anchor, { 'aria-expanded': true, 'aria-busy': undefined });
      if (editorsToldOfFailure.delete(editor)) editor.notify('');
      shown = new MenuStack(options, close);
    },
    (error: unknown) => {
      if (isClosed) return;
      close();
      editorsToldOfFailure.add(editor);
      editor.notify('This could not be loaded. Check your connection and try again.');
      injector.get(ErrorHandler).handleError(error);
    },
  );
  return { close };
}
