import type { Change, Decoration, DecorationSet, Editor, EditorSelection } from 'ngx-quire';
import { ɵreleaseRange as releaseRange } from 'ngx-quire/document';
import { ɵrangeAround as rangeAround } from 'ngx-quire/editing';
import { piecesOf } from './code-text';
import { colourOf } from './colours';
import { highlighterFor } from './highlighter';
import { languageOf } from './language-class';
import { findLanguage } from './languages';
import type { CodeLanguage } from './languages';

interface Block {
  readonly element: Element;
  isInSight: boolean;
  decorations?: DecorationSet;
  /** What its decorations were made for. An edit in that range ends it. */
  drawn?: { range: EditorSelection; readonly language: CodeLanguage; readonly html: string };
}

const areAlike = (a: readonly Decoration[], b: readonly Decoration[]): boolean =>
  a.length === b.length &&
  a.every(({ color, range: { start, end } }, index) => {
    const { range } = b[index];
    return color === b[index].color && start === range.start && end === range.end;
  });

/** Colours an editor's code with decorations. Only blocks in sight have any, as each costs a little at every key. */
export class EditorColours {
  private readonly blocks = new Map<Element, Block>();
  private readonly grammars = new Map<CodeLanguage, 'loading' | 'loaded' | 'failed'>();
  private readonly sight: IntersectionObserver;
  private readonly stops: (() => void)[];

  constructor(
    private readonly editor: Editor,
    private readonly languages: readonly CodeLanguage[],
  ) {
    this.sight = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries) {
          const block = this.blocks.get(target);
          if (block) block.isInSight = isIntersecting;
        }
        this.draw();
      },
      { rootMargin: '50%' },
    );
    this.stops = [
      editor.on('change', (change) => this.follow(change)),
      editor.on('load', () => this.blocks.forEach((block) => this.clear(block))),
      // A grammar that could not be fetched is tried again, but not at each key.
      editor.on('focus', () =>
        this.grammars.forEach((state, key) => state === 'failed' && this.grammars.delete(key)),
      ),
    ];
  }

  /** Takes the editor's code blocks as they are now. */
  update(elements: readonly Element[]): void {
    const present = new Set(elements);
    for (const [element, block] of this.blocks) {
      if (present.has(element)) continue;
      this.clear(block);
      this.sight.unobserve(element);
      this.blocks.delete(element);
    }
    for (const element of elements) {
      if (this.blocks.has(element)) continue;
      this.blocks.set(element, { element, isInSight: false });
      this.sight.observe(element);
    }
    this.draw();
  }

  destroy(): void {
    this.stops.forEach((stop) => stop());
    this.update([]);
    this.sight.disconnect();
  }

  private follow(change: Change): void {
    for (const block of this.blocks.values()) {
      const { drawn } = block;
      if (!drawn) continue;
      const { start, end } = drawn.range;
      const { replacements } = change;
      if (replacements.some((each) => each.start <= end && start <= each.end))
        block.drawn = undefined;
      else drawn.range = { start: change.map(start), end: change.map(end) };
    }
  }

  private draw(): void {
    for (const block of this.blocks.values()) {
      const { element, isInSight } = block;
      const isShown = isInSight && element.isConnected;
      const language = isShown ? findLanguage(this.languages, languageOf(element)) : undefined;
      if (!language || !this.isLoaded(language)) this.clear(block);
      // The markup also tells of a tracked change, which may leave the text as it was.
      else if (block.drawn?.language !== language || block.drawn.html !== element.innerHTML)
        this.colour(block, language);
    }
  }

  private colour(block: Block, language: CodeLanguage): void {
    const { editor } = this;
    const contents = rangeAround(block.element);
    const range = editor.positionsOf(contents);
    releaseRange(contents);
    const pieces = piecesOf(block.element, editor.wrapper.artefacts);
    const parts = highlighterFor(this.languages).colour(pieces, language);
    block.drawn = { range, language, html: block.element.innerHTML };
    const wanted = parts.map(({ piece, start, end, kind }): Decoration => {
      const origin = range.start + piece.position;
      // Under what any other feature marks.
      return {
        range: { start: origin + start, end: origin + end },
        color: colourOf(kind),
        priority: -1,
      };
    });
    const decorations = (block.decorations ??= editor.decorate([]));
    // Most keys only move the colours, and new decorations would all be placed and painted again.
    if (!areAlike(decorations.find(), wanted)) decorations.set(wanted);
  }

  private clear(block: Block): void {
    block.decorations?.remove();
    block.drawn = block.decorations = undefined;
  }

  private isLoaded(language: CodeLanguage): boolean {
    const { grammars } = this;
    if (!grammars.has(language)) {
      grammars.set(language, 'loading');
      highlighterFor(this.languages)
        .load(language)
        .then(
          () => {
            grammars.set(language, 'loaded');
            this.draw();
          },
          () => grammars.set(language, 'failed'),
        );
    }
    return grammars.get(language) === 'loaded';
  }
}
