import type { Editor, EditorSelection } from 'ngx-quire';
import { ɵadoptSheet as adoptSheet } from 'ngx-quire/document';
import type { ɵAdoptedSheet as AdoptedSheet } from 'ngx-quire/document';
import { ɵencodeStamp as encodeStamp } from 'ngx-quire/document/changes';
import { release } from '../boxes';
import { LINE_MARKS } from '../changes/line-marks';
import type { Author } from '../settings';

const COLORS = ['light-dark(#fde68a99, #a1620766)', 'light-dark(#fbbf24b3, #ca8a0499)'];

let count = 0;

/** Colours changes by author and marks the text of threads, and puts nothing into the content. */
export class Painter {
  private readonly view: typeof window;
  private readonly adopted: AdoptedSheet;
  private readonly scope = `quire-review-${count++}`;
  /** The plain one, and that of the active thread. */
  private readonly highlights: Highlight[] = [];
  private rules?: string;

  constructor(private readonly editor: Editor) {
    const { root } = editor;
    this.view = root.ownerDocument.defaultView as typeof window;
    this.adopted = adoptSheet(root);
    root.setAttribute(`data-${this.scope}`, '');
    for (const level of COLORS.keys()) {
      this.highlights.push(Object.assign(new this.view.Highlight(), { priority: level }));
      this.view.CSS.highlights.set(`${this.scope}-${level}`, this.highlights[level]);
    }
    this.colour([]);
  }

  /** False under a test's DOM, which lays nothing out. */
  static isSupported({ root }: Editor): boolean {
    return 'Highlight' in (root.ownerDocument.defaultView ?? {});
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
    const marks = COLORS.map(
      (color, level) =>
        `[data-${this.scope}] ::highlight(${this.scope}-${level}) { background: ${color}; }`,
    );
    this.adopted.sheet.replaceSync(LINE_MARKS + marks.join('') + rules);
  }

  highlight(places: readonly (EditorSelection & { readonly isActive: boolean })[]): void {
    const keyOf = (range: AbstractRange): unknown[] => [
      range.startContainer,
      range.startOffset,
      range.endContainer,
      range.endOffset,
    ];
    this.highlights.forEach((highlight, level) => {
      const ranges = places
        .filter(({ isActive }) => isActive === (level === 1))
        .map((place) => this.editor.rangeAt(place));
      const [shown, wanted] = [[...highlight], ranges].map((all) => all.flatMap(keyOf));
      // Any change has the whole text painted again.
      if (shown.length === wanted.length && shown.every((part, index) => part === wanted[index]))
        return ranges.forEach(release);
      for (const range of highlight) release(range as Range);
      highlight.clear();
      for (const range of ranges) highlight.add(range);
    });
  }

  destroy(): void {
    for (const level of COLORS.keys()) this.view.CSS?.highlights.delete(`${this.scope}-${level}`);
    this.adopted.remove();
  }
}
