import {
  ɵalign as align,
  ɵisElement as isElement,
  ɵpatch as patch,
  ɵserialize as serialize,
} from 'ngx-quire/document';
import type { ɵBlockCache as BlockCache, ɵReading as Reading } from 'ngx-quire/document';
import type { EditorWrapper } from '../../api/editor-wrapper';
import type { ContentIntake } from './content-intake';
import { keepingPending } from './pending';

/** Stands for what is in no block, and so equals no piece. */
const LOOSE = '\0';

/** Brings the content to some HTML, and touches only the top-level blocks that differ. */
export class BlockPatcher {
  /** What pieces that the sanitiser changes were shown as, so that they are not cleaned each time. */
  private cleaned = new Map<string, string>();

  constructor(
    private readonly wrapper: EditorWrapper,
    private readonly cache: BlockCache,
    private readonly reading: () => Reading,
    private readonly intake: ContentIntake,
  ) {}

  show(pieces: readonly string[]): void {
    const { wrapper, cache, intake } = this;
    const { root, artefacts } = wrapper;
    intake.checkLength(pieces.reduce((sum, { length }) => sum + length, 0));
    const isBlank = cache.read() === '' && !root.querySelector('img');
    // Engines keep track of whether they are empty.
    if (isBlank && pieces.join('') !== '<p><br></p>')
      return wrapper.setContent(this.clean(pieces.join('')));

    const nodes = Array.from(root.childNodes).filter(
      (node) => cache.versionOf(node) || !isElement(node) || artefacts.role(node) !== 'drop',
    );
    const shown = nodes.map((node) => cache.versionOf(node)?.html ?? LOOSE);
    const [known, cleaned] = [this.cleaned, new Map<string, string>()];
    const patches: (() => void)[] = [];
    let [from, first] = [0, 0];
    for (const [to, last] of [...align(shown, pieces), [shown.length, pieces.length]]) {
      if (to > from || last > first) {
        const [have, want] = [shown.slice(from, to).join(''), pieces.slice(first, last).join('')];
        const stretch = { after: nodes[from - 1], before: nodes[to] };
        const body = known.get(want) === have ? undefined : intake.parse(want);
        const result = body ? serialize(body) : have;
        if (result !== want) cleaned.set(want, result);
        if (body && (result !== have || !result)) {
          const holder = root.ownerDocument.createElement('template');
          // By itself, an empty paragraph would count as an empty document.
          body.append(body.ownerDocument.createElement('hr'));
          holder.innerHTML = serialize(body, artefacts, 'enter').slice(0, -'<hr>'.length);
          patches.push(() => patch(root, holder.content, this.reading(), stretch));
        }
      }
      [from, first] = [to + 1, last + 1];
    }
    this.cleaned = cleaned;
    if (patches.length === 0) return;
    keepingPending(root, this.reading, () => patches.forEach((apply) => apply()));
    if (!root.firstElementChild) wrapper.setContent('');
  }

  private clean(html: string): string {
    return serialize(this.intake.parse(html), this.wrapper.artefacts, 'enter');
  }
}
