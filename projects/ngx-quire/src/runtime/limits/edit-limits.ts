import { ɵisElement as isElement, ɵoffsetOf as offsetOf } from 'ngx-quire/document';
import { ɵMAX_DEPTH as MAX_DEPTH, ɵMAX_LENGTH as MAX_LENGTH } from 'ngx-quire/document/text';
import type { Editor } from '../../api/editor';
import { depthOf, limitWorsenedBy } from './past-limits';
import type { SelectionState } from '../selection/selection-state';

/** The value can be a little deeper than the DOM, where one element stands for several formats. */
const DEEP = MAX_DEPTH * 0.75;

const REFUSALS = {
  length: [
    'This change was not made: the HTML would have more than {limit} million characters.',
    { limit: MAX_LENGTH / 1e6 },
  ],
  depth: [
    'This change was not made: the HTML would have more than {limit} levels.',
    { limit: MAX_DEPTH },
  ],
} as const;

function reaches(element: Element, levels: number): boolean {
  if (levels <= 1) return true;
  for (let child = element.firstElementChild; child; child = child.nextElementSibling)
    if (reaches(child, levels - 1)) return true;
  return false;
}

/** Takes back any edit that would pass a limit, whoever made it: the engine, a paste or an extension. */
export class EditLimits {
  private readonly observer = new MutationObserver((records) => this.noteDepth(records));
  /** Only then is the depth of the HTML counted, which is too slow for each key. */
  private mayBeDeep = false;

  constructor(
    private readonly editor: Editor,
    private readonly selection: SelectionState,
  ) {
    this.observer.observe(editor.wrapper.root, { childList: true, subtree: true });
  }

  /** `takeBack` shows `before` again. */
  enforce(before: string, after: string, takeBack: () => void): void {
    if (before === after) return;
    const depth = this.depthOf(after);
    const limit = limitWorsenedBy(
      { length: before.length, depth: depth > MAX_DEPTH ? depthOf(before) : 0 },
      { length: after.length, depth },
    );
    if (!limit) return;
    const { selection } = this;
    // What follows the caret is the same before the edit and after it.
    const following = this.end() - selection.offsets().end;
    takeBack();
    const caret = Math.max(this.end() - following, 0);
    if (selection.exists) selection.follow({ start: caret, end: caret });
    const [message, params] = REFUSALS[limit];
    this.editor.notify(message, params);
  }

  /** For the HTML that the editor has now. */
  isPast(html: string): boolean {
    return html.length > MAX_LENGTH || this.depthOf(html) > MAX_DEPTH;
  }

  disconnect(): void {
    this.observer.disconnect();
  }

  /** 0 if it is far from the limit. */
  private depthOf(html: string): number {
    this.noteDepth(this.observer.takeRecords());
    this.mayBeDeep &&= reaches(this.editor.wrapper.root, DEEP);
    return this.mayBeDeep ? depthOf(html) : 0;
  }

  private noteDepth(records: readonly MutationRecord[]): void {
    const { root } = this.editor.wrapper;
    for (const { target, addedNodes } of records) {
      let levels = DEEP - 1;
      for (let node: Node | null = target; node && node !== root; node = node.parentNode) levels--;
      for (const node of addedNodes) this.mayBeDeep ||= isElement(node) && reaches(node, levels);
    }
  }

  private end(): number {
    const { root } = this.editor.wrapper;
    return offsetOf(root, { node: root, offset: root.childNodes.length }, this.selection.reading());
  }
}
