// What a lazy field's preview can do only once the sanitiser and the walker have arrived.
import {
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵrangeOf as rangeOf,
  ɵselectionOf as selectionOf,
  ɵserialize as serialize,
  ɵhasNonce as hasNonce,
  ɵtrustedHtml as trustedHtml,
} from 'ngx-quire/document';
import type { InitialSelection } from '../../api/editor-options';
import { textToHtml, withoutEnvelope } from '../../content/clipboard-html';
import type { SafeContent } from '../../content/safe-content';
import { withLabels } from '../../runtime/root/labels';
import { setAttributes } from '../../runtime/root/root-element';
import type { EngineLifecycle, Field } from '../engine-lifecycle';
import { replay } from './replay';
import type { PreviewState } from './replay';

export const readPreview = (root: HTMLElement): string => serialize(root, NO_ARTEFACTS, 'live');

/** Gives the preview the role, name and states that the editor will have. */
export function describePreview(root: HTMLElement, { field, host }: EngineLifecycle): void {
  setAttributes(root, {
    role: 'textbox',
    'aria-multiline': String(!field.settings().singleLine),
    ...withLabels(field.attributes(), host, root),
  });
}

export function selectInPreview(root: HTMLElement, target: InitialSelection): void {
  const { startContainer, startOffset, endContainer, endOffset } = rangeOf(
    root,
    target,
    NO_ARTEFACTS,
  );
  selectionOf(root)?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
}

export function pasteInPreview(
  root: HTMLElement,
  html: string,
  text: string,
  sanitize: (html: string) => SafeContent,
): void {
  const safe = sanitize(withoutEnvelope(html || textToHtml(text)));
  const inline = safe.html.replace(/^<p>((?:(?!<p\b).)*)<\/p>$/s, '$1');
  if (!inline || safe.isRefused) return;
  // `insertHTML` writes style attributes of its own, which a CSP may refuse.
  if (hasNonce()) root.ownerDocument.execCommand('insertText', false, text);
  else root.ownerDocument.execCommand('insertHTML', false, trustedHtml(inline));
}

/** Carries what was done in provisional content over to the content that has replaced it. */
export function resumeInPreview(root: HTMLElement, field: Field, state: PreviewState): void {
  // A browser command acts on whatever has the selection.
  if (!root.isContentEditable) state = { ...state, inputs: [] };
  const run = (command: string, value?: string): void =>
    void root.ownerDocument.execCommand(command, false, value);
  const select = (target: InitialSelection): void => {
    root.focus({ preventScroll: true });
    selectInPreview(root, target);
  };
  replay(state, NO_ARTEFACTS, {
    root,
    element: root,
    singleLine: !!field.settings().singleLine,
    focus: () => select(field.initialSelection() ?? 'start'),
    setSelection: select,
    insertText: (text) => run('insertText', text),
    insertBreak: (kind) => run(kind === 'line' ? 'insertLineBreak' : 'insertParagraph'),
    deleteSelection: () => run('delete'),
    format: (name) => run(name),
  });
}
