import FroalaEditor from 'froala-editor';
import { EditorTranslator } from 'ngx-quire';
import { ɵselectionOf as selectionOf } from 'ngx-quire/document';
import type { WrapperSetup } from 'ngx-quire';

// Small changes to an editor, for which Froala has no option.

/** Froala asks the page for the selection and the focus, and a page hides a shadow root's. */
export function supportShadowRoot(editor: FroalaEditor): void {
  const root: HTMLElement = editor.el;
  if (!(root.getRootNode() instanceof ShadowRoot)) return;
  const getSelection = (): Selection | null => selectionOf(root);
  const win = new Proxy(window, {
    get(target, key) {
      const value: unknown = key === 'getSelection' ? getSelection : Reflect.get(target, key);
      const isMethod = typeof value === 'function' && !value.prototype;
      return isMethod ? value.bind(target) : value;
    },
  });
  Object.assign(editor, { win });
  editor.core.hasFocus = () => root.matches(':focus-within');
}

/**
 * The text takes the page's direction, not the language's. Froala's `dir="auto"` would flip it all
 * by its first letter, and makes loading quadratic.
 */
export function inheritDirection(editor: FroalaEditor, asked: unknown): void {
  if (asked && asked !== 'auto') return;
  Object.assign(editor.opts, { direction: 'auto' });
  editor.$box.removeClass('fr-ltr fr-rtl');
  for (const element of [editor.el, editor.$wp[0]]) element.removeAttribute('dir');
}

export function describeToolbar(editor: FroalaEditor, { locale, injector }: WrapperSetup): void {
  const toolbar: HTMLElement = editor.$tb[0];
  toolbar.dir = locale.direction;
  toolbar.lang = locale.code;
  toolbar.setAttribute('role', 'toolbar');
  toolbar.setAttribute('aria-label', injector.get(EditorTranslator).translate('Toolbar'));
}

/** Froala asks this three times a key, and searches the whole document for the answer. */
export function shortenEmptyCheck(editor: FroalaEditor): void {
  const { isEmpty } = editor.core;
  const root: HTMLElement = editor.el;
  editor.core.isEmpty = () => {
    const second = root.firstElementChild?.nextElementSibling;
    return !(second && editor.node.isBlock(second)) && isEmpty();
  };
}

/**
 * Froala keeps every set of options for good, so that editors with equal ones can share popups and
 * listeners. Those would outlive the editor whose field they are in.
 */
export function shareNothing(editor: FroalaEditor): void {
  const { OPTS_MAPPING: owners } = FroalaEditor as unknown as {
    OPTS_MAPPING: Record<string, number>;
  };
  const { id } = editor as unknown as { id: number };
  for (const [options, owner] of Object.entries(owners)) {
    if (owner === id) Reflect.deleteProperty(owners, options);
  }
}
