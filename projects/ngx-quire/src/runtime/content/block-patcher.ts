import {
  ɵalign as align,
  ɵisElement as isElement,
  ɵpatch as patch,
  ɵserializeBlocks as serializeBlocks,
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵsetHtml as setHtml,
} from 'ngx-quire/document';
import type { EditorWrapper } from '../../api/editor-wrapper';
import { differingRun } from './block-run';
import type { BlockRun } from './block-run';
import type { ContentIntake } from './content-intake';
import type { LiveContent } from './live-content';
import { keepingPending } from './pending';

/** Stands for what is in no block, and so equals no piece. */
const LOOSE = '\0';

type Patch = () => void;

/** Brings the content to some HTML, and touches only the innermost blocks that differ. */
export class BlockPatcher {
  /** What pieces that the sanitiser changes were shown as, so that they are not cleaned each time. */
  private cleaned = new Map<string, string>();

  constructor(
    private readonly wrapper: EditorWrapper,
    private readonly content: LiveContent,
    private readonly intake: ContentIntake,
  ) {}

  /** Shows HTML from elsewhere, sanitised. Each piece is whole blocks. */
  show(pieces: readonly string[]): void {
    const { wrapper, content, intake } = this;
    const { root, artefacts } = wrapper;
    intake.checkLength(pieces.reduce((sum, { length }) => sum + length, 0));
    const isBlank = content.read() === '' && !root.querySelector('img');
    // Engines keep track of whether they are empty.
    if (isBlank && pieces.join('') !== '<p><br></p>')
      return wrapper.setContent(serializeBlocks(intake.parse(pieces.join('')), artefacts, 'enter'));

    const nodes = Array.from(root.childNodes).filter(
      (node) => content.versionOf(node) || !isElement(node) || artefacts.role(node) !== 'drop',
    );
    const present = nodes.map((node) => content.htmlOf(node) ?? LOOSE);
    const cleaned = new Map<string, string>();
    const patches: Patch[] = [];
    let from = 0;
    let first = 0;
    for (const [to, last] of [...align(present, pieces), [present.length, pieces.length]]) {
      if (to > from || last > first) {
        const shown = present.slice(from, to).join('');
        const other = pieces.slice(first, last).join('');
        const run = {
          ancestors: [],
          after: nodes[from - 1],
          before: nodes[to],
          start: 0,
          shown,
          other,
        };
        patches.push(...this.sanitisedPatch(run, cleaned));
      }
      from = to + 1;
      first = last + 1;
    }
    this.cleaned = cleaned;
    if (patches.length === 0) return;
    keepingPending(root, content.reading, () => patches.forEach((apply) => apply()));
    if (!root.firstElementChild) wrapper.setContent('');
  }

  /** Shows what `source` has read here before, as it was: the sanitiser would drop what an extension added. */
  restore(html: string, source = this.content): void {
    const { root } = source;
    const run = differingRun(source, source.readBlocks(), html);
    const holder = root.ownerDocument.createElement('template');
    setHtml(holder, withAncestors(run, source));
    const apply = this.patchFor(run, holder.content, source);
    if (source === this.content) keepingPending(root, source.reading, apply);
    else apply();
    if (!root.firstElementChild) this.wrapper.setContent('');
  }

  private sanitisedPatch(run: BlockRun, cleaned: Map<string, string>): Patch[] {
    const { content, intake } = this;
    const { shown, other } = run;
    if (this.cleaned.get(other) === shown) {
      cleaned.set(other, shown);
      return [];
    }
    const inner = shown.includes(LOOSE) ? run : differingRun(content, shown, other, run);
    // The inner run does if the sanitiser leaves it as it is, in the same place.
    for (const each of inner.other === other ? [run] : [inner, run]) {
      const html = withAncestors(each, content);
      const body = intake.parse(html);
      const result = serializeBlocks(body, NO_ARTEFACTS, 'store');
      if (result !== html && each !== run) continue;
      if (result !== html) cleaned.set(other, result);
      return result === shown && result ? [] : [this.patchFor(each, body, content)];
    }
    return [];
  }

  /** `wanted` has the run inside copies of its ancestors. */
  private patchFor(run: BlockRun, wanted: Node, source: LiveContent): Patch {
    const { root, artefacts } = this.wrapper;
    const holder = root.ownerDocument.createElement('template');
    setHtml(holder, serializeBlocks(wanted, artefacts, 'enter'));
    const model = run.ancestors.reduce<Node>((outer) => outer.firstChild ?? outer, holder.content);
    return () => patch(run.ancestors.at(-1) ?? root, model, source.artefacts, run);
  }
}

/** A row or an item can be parsed only in its place. */
function withAncestors({ ancestors, other }: BlockRun, source: LiveContent): string {
  return ancestors.reduceRight((inner, ancestor) => {
    const html = source.htmlOf(ancestor) ?? '';
    return `${html.slice(0, html.indexOf('>') + 1)}${inner}</${ancestor.localName}>`;
  }, other);
}
