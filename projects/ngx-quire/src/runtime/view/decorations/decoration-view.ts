import { ɵadoptSheet as adoptSheet } from 'ngx-quire/document';
import type { ɵAdoptedSheet as AdoptedSheet } from 'ngx-quire/document';
import type { Change } from '../../../api/change';
import type { Editor } from '../../../api/editor';
import type { EditorContent } from '../../content/editor-content';
import type { EditorParts } from '../../extensions/registrations';
import { BlockStyles } from './block-styles';
import { DecorationPointer } from './decoration-pointer';
import type { DecoratedRange } from './editor-decorations';
import { GHOST_STYLES, Ghosts } from './ghosts';
import { Highlights } from './highlights';
import { LAYER_STYLES, Layer } from './layer';
import { Placements } from './placements';
import { Sight, watchSight } from './sight';

/** So few are all drawn, which costs less than finding out which are in sight. */
const FEW = 20;

/** Draws the decorations that are in sight, once before each frame in which something has changed. */
export class DecorationView {
  private readonly styles: AdoptedSheet;
  private readonly sight: Sight;
  private readonly placements: Placements;
  private readonly highlights: Highlights;
  private readonly blocks: BlockStyles;
  private readonly ghosts: Ghosts;
  private readonly layer: Layer;
  private readonly pointer: DecorationPointer;
  private readonly edits = new MutationObserver(() => this.drawSoon());
  private readonly stops: readonly (() => void)[];
  private frame = 0;

  constructor(
    editor: Editor,
    private readonly content: EditorContent,
    private readonly parts: EditorParts,
    private readonly sets: ReadonlyMap<unknown, readonly DecoratedRange[]>,
  ) {
    const { root } = editor;
    this.styles = adoptSheet(root);
    this.styles.sheet.replaceSync(LAYER_STYLES + GHOST_STYLES);
    this.sight = new Sight(editor, parts.selection.reading);
    this.placements = new Placements(root, parts.selection.reading);
    this.highlights = new Highlights(root, this.styles.sheet);
    this.blocks = new BlockStyles(() => content.target());
    this.ghosts = new Ghosts(editor, content.flow, parts.selection, this.drawSoon);
    this.layer = new Layer(root);
    this.pointer = new DecorationPointer(editor, parts.callbacks, (placed) => [
      ...this.blocks.elementsOf(placed),
      this.ghosts.elementOf(placed.decorated),
      placed.decorated.decoration.overlay,
    ]);
    this.edits.observe(root, { subtree: true, childList: true, characterData: true });
    const changed = (change: Change): void => {
      this.sight.follow(change);
      this.drawSoon();
    };
    this.stops = [
      watchSight(editor, this.drawSoon),
      editor.on('change', changed),
      editor.on('load', changed),
    ];
  }

  readonly drawSoon = (): void => {
    this.frame ||= this.parts.callbacks.inEngine(() => requestAnimationFrame(() => this.draw()));
  };

  destroy(): void {
    cancelAnimationFrame(this.frame);
    // No frame is asked for from now on.
    this.frame = -1;
    this.edits.disconnect();
    this.stops.forEach((stop) => stop());
    for (const part of [this.pointer, this.ghosts, this.blocks, this.highlights, this.layer])
      part.destroy();
    this.placements.update([]);
    this.styles.remove();
  }

  private draw(): void {
    this.frame = 0;
    const { placements, content } = this;
    // While tracking waits for an input method, positions are of the text before it. The DOM's ranges have moved on.
    if (content.flow.isUpToDate()) {
      const all = ([] as DecoratedRange[]).concat(...this.sets.values());
      const shown = this.inSight(all);
      this.ghosts.draw(shown, all);
      // What the ghosts have changed is taken into account here.
      this.edits.takeRecords();
      content.html();
      placements.update(shown);
      this.blocks.draw(placements.all);
    }
    const unpainted = this.highlights.draw(placements.all);
    this.layer.draw(placements.all, unpainted);
    this.pointer.use(placements.all);
  }

  private inSight(all: readonly DecoratedRange[]): DecoratedRange[] {
    const { start, end } = all.length > FEW ? this.sight.positions() : { start: 0, end: Infinity };
    return all.filter((each) => !each.isGone && each.end >= start && each.start <= end);
  }
}
