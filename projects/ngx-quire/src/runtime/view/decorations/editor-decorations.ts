import { signal } from '@angular/core';
import { ɵFirstUse as FirstUse } from 'ngx-quire/editing';
import type { Decoration, DecorationSet } from '../../../api/decorations';
import type { Editor } from '../../../api/editor';
import type { EditorContent } from '../../content/editor-content';
import type { EditorParts } from '../../extensions/registrations';
import { MovingRange } from '../../ranges/moving-range';
import type { DecorationView } from './decoration-view';

export class DecoratedRange extends MovingRange {
  constructor(readonly decoration: Decoration) {
    super(decoration.range);
  }
}

/** Keeps one editor's decorations on their text. The code that draws them is fetched with the first. */
export class EditorDecorations {
  private readonly sets = new Map<DecorationSet, readonly DecoratedRange[]>();
  private readonly view: FirstUse<DecorationView>;
  private hasFailed = false;

  constructor(
    editor: Editor,
    private readonly content: EditorContent,
    private readonly parts: EditorParts,
  ) {
    this.view = new FirstUse(async () => {
      const { DecorationView } = await import('./decoration-view');
      return () => new DecorationView(editor, content, parts, this.sets);
    }, editor);
    parts.registry.keep(() => this.view.destroy());
  }

  add(first: readonly Decoration[]): DecorationSet {
    const { sets, content, parts } = this;
    const ranges = signal<readonly DecoratedRange[]>([]);
    let stop: (() => void) | undefined;
    const own: DecorationSet = {
      set: (decorations) =>
        parts.callbacks.inEngine(() => {
          if (!sets.has(own)) return;
          const next = decorations.map((each) => new DecoratedRange(each));
          stop?.();
          stop = next.length > 0 ? content.ranges.add(next) : undefined;
          sets.set(own, next);
          ranges.set(next);
          if (stop || this.view.made) void this.draw();
        }),
      find({ start, end } = { start: 0, end: Infinity }) {
        parts.registry.revision();
        return ranges().flatMap(({ range, decoration }) =>
          range && range.start <= end && start <= range.end ? { ...decoration, range } : [],
        );
      },
      remove: parts.registry.keep(() => {
        own.set([]);
        sets.delete(own);
      }),
    };
    sets.set(own, []);
    own.set(first);
    return own;
  }

  private async draw(): Promise<void> {
    // A test's DOM lays nothing out.
    if (!this.parts.wrapper.root.ownerDocument.adoptedStyleSheets) return;
    const view = await this.view.get(this.hasFailed);
    this.hasFailed = !view;
    view?.drawSoon();
  }
}
