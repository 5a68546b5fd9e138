import { ɵBlockCache as BlockCache } from 'ngx-quire/document';
import type { Artefacts, ɵReading as Reading } from 'ngx-quire/document';
import type { WrittenContent } from './block-run';

/** The editable element, read as canonical HTML. Blocks that have not changed are read once. */
export class LiveContent extends BlockCache implements WrittenContent {
  private readonly cached: Reading;

  constructor(
    override readonly root: HTMLElement,
    artefacts: Artefacts,
    onMutation: () => void = () => undefined,
  ) {
    super(root, artefacts, onMutation);
    this.cached = { ...artefacts, versionOf: (block) => this.versionOf(block) };
  }

  htmlOf(block: Node): string | undefined {
    return this.versionOf(block)?.html;
  }

  /** For finding positions. */
  readonly reading = (): Reading => {
    this.catchUp();
    return this.cached;
  };
}
