import type { DecorationSet, Editor, EditorSelection } from 'ngx-quire';
import { ɵadoptSheet as adoptSheet } from 'ngx-quire/document';
import type { ɵAdoptedSheet as AdoptedSheet } from 'ngx-quire/document';
import { ɵencodeStamp as encodeStamp } from 'ngx-quire/document/changes';
import { LINE_MARKS } from '../changes/line-marks';
import type { Author } from '../settings';

/** For a thread and for the active one: a colour for each scheme, and one for both. */
const TINTS = [
  ['light-dark(#fde68a99, #a1620766)', '#fbbf2440'],
  ['light-dark(#fbbf24b3, #ca8a0499)', '#fbbf2473'],
];

let count = 0;

/** Colours changes by author and marks the text of threads, and puts nothing into the content. */
export class Painter {
  private readonly adopted: AdoptedSheet;
  private readonly scope = `quire-review-${count++}`;
  private readonly marks: DecorationSet;
  private rules?: string;

  constructor(editor: Editor) {
    const { root } = editor;
    this.adopted = adoptSheet(root);
    root.setAttribute(`data-${this.scope}`, '');
    this.marks = editor.decorate([]);
    this.colour([]);
  }

  /** False under a test's DOM, which lays nothing out. */
  static isSupported({ root }: Editor): boolean {
    return 'adoptedStyleSheets' in root.ownerDocument;
  }

  colour(authors: readonly Author[]): void {
    const colors = [...new Map(authors.map(({ id, color }) => [id, color]))].sort();
    const rules = ['formatted', 'inserted', 'deleted']
      .flatMap((aspect) =>
        colors.map(([author, color]) => {
          const between = CSS.escape(encodeStamp({ time: '', author, name: '' }));
          return `[data-${this.scope}] [data-${aspect}*="${between}"] { --q-author: ${color}; }`;
        }),
      )
      .join('');
    if (rules === this.rules) return;
    this.rules = rules;
    this.adopted.sheet.replaceSync(LINE_MARKS + rules);
  }

  highlight(places: readonly (EditorSelection & { readonly isActive: boolean })[]): void {
    const tints = TINTS.map((colors) => colors.find((color) => CSS.supports('color', color)));
    this.marks.set(
      places.map(({ start, end, isActive }) => ({
        range: { start, end },
        background: tints[isActive ? 1 : 0],
        priority: isActive ? 2 : 1,
      })),
    );
  }

  destroy(): void {
    this.marks.remove();
    this.adopted.remove();
  }
}
