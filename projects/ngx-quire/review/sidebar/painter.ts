import type { Editor, EditorSelection } from 'ngx-quire';
import { ɵadoptSheet as adoptSheet, ɵaddHighlight as addHighlight } from 'ngx-quire/document';
import type {
  ɵAdoptedSheet as AdoptedSheet,
  ɵTextHighlight as TextHighlight,
} from 'ngx-quire/document';
import { ɵencodeStamp as encodeStamp } from 'ngx-quire/document/changes';
import { release } from '../boxes';
import { LINE_MARKS } from '../changes/line-marks';
import type { Author } from '../settings';

const LOOKS = [
  { color: '#fbbf24', strength: 0.25, background: 'light-dark(#fde68a99, #a1620766)' },
  { color: '#fbbf24', strength: 0.45, background: 'light-dark(#fbbf24b3, #ca8a0499)' },
];

let count = 0;

/** Colours changes by author and marks the text of threads, and puts nothing into the content. */
export class Painter {
  private readonly adopted: AdoptedSheet;
  private readonly scope = `quire-review-${count++}`;
  /** The plain one, and that of the active thread. */
  private readonly highlights: TextHighlight[];
  private rules?: string;

  constructor(private readonly editor: Editor) {
    const { root } = editor;
    this.adopted = adoptSheet(root);
    root.setAttribute(`data-${this.scope}`, '');
    this.highlights = LOOKS.map((look, priority) =>
      addHighlight(root, { ...look, name: `${this.scope}-${priority}`, priority }),
    );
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
    const keyOf = (range: AbstractRange): unknown[] => [
      range.startContainer,
      range.startOffset,
      range.endContainer,
      range.endOffset,
    ];
    this.highlights.forEach(({ ranges: highlight }, level) => {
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
    for (const highlight of this.highlights) highlight.remove();
    this.adopted.remove();
  }
}
