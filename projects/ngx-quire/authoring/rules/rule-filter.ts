import {
  ɵBLOCKS as BLOCKS,
  ɵOBJECTS as OBJECTS,
  ɵTRACKED as TRACKED,
  ɵTagTree as TagTree,
  ɵVOIDS as VOIDS,
  ɵattributesIn as attributesIn,
  ɵisTrackingAttribute as isTrackingAttribute,
  ɵisTrackingWrapper as isTrackingWrapper,
  ɵisWidgetTag as isWidgetTag,
  ɵparseTree as parseTree,
  ɵsourceOf as sourceOf,
  ɵwithoutAttributes as withoutAttributes,
} from 'ngx-quire/document';
import type { ɵTagNode as TagNode, ɵTreeNode as TreeNode } from 'ngx-quire/document';
import { startTag } from './attribute-filter';
import type { AttributeFilter } from './attribute-filter';
import type { ElementRule } from './parse-rules';
import type { Schema } from './schema';

interface Filtered {
  readonly html: string;
  /** A `line` is the text of a block that was not allowed. */
  readonly kind: 'inline' | 'block' | 'line';
  readonly hasContent: boolean;
}

/** An element that stays, as it will be written. */
interface Kept {
  readonly name: string;
  readonly tag: string;
  readonly whenEmpty?: ElementRule['whenEmpty'];
}

/** What a synonym may turn into, or be made from: nothing that loads, runs or parses differently. */
const PLAIN =
  /^(?:a|abbr|address|article|aside|b|big|blockquote|center|cite|code|del|dfn|div|em|font|h[1-6]|i|ins|kbd|mark|[ou]l|p|pre|q|s|samp|section|small|span|strike|strong|sub|sup|t[dht]|u|var)$/;
/** Kept or dropped whole. */
const SEALED = /^(?:iframe|math|svg)$/;
const HOLDS_PARAGRAPHS = /^(?:article|aside|blockquote|dd|div|figure|li|nav|section|t[dh])$/;

const PARENTS = new Map([
  ...['dd', 'dt'].map((name) => [name, /^(?:dl|div)$/] as const),
  ...['td', 'th'].map((name) => [name, /^tr$/] as const),
  ...['caption', 'colgroup', 'tbody', 'tfoot', 'thead'].map((name) => [name, /^table$/] as const),
  ['col', /^(?:colgroup|table)$/],
  ['li', /^(?:[ou]l|menu)$/],
  ['tr', /^t(?:able|body|foot|head)$/],
]);
const CHILDREN = new Map([
  ['ol', ['li']],
  ['ul', ['li']],
  ['table', ['tr', 'td']],
]);

/** Applies rules to safe, well-formed HTML, in one direction. */
export class RuleFilter {
  private readonly kept = new WeakMap<TagNode, Kept | undefined>();
  private readonly written = new WeakMap<TagNode, readonly Filtered[]>();
  private readonly paragraphs = new WeakMap<Filtered, string>();
  private readonly tree = new TagTree((node) => this.written.delete(node));

  constructor(
    private readonly schema: Schema,
    private readonly attributes: AttributeFilter,
    private readonly isOutput: boolean,
  ) {}

  apply(html: string): string {
    // Output differs little from key to key, so only what has changed is filtered again.
    if (!this.isOutput) this.attributes.noteUids(html);
    const nodes = this.isOutput ? this.tree.read(html) : parseTree(html).nodes;
    return this.join(this.filter(nodes, ''), '');
  }

  private filter(nodes: readonly TreeNode[], parent: string): Filtered[] {
    const parts: Filtered[] = [];
    for (const node of nodes) {
      if ('text' in node) {
        parts.push({ html: node.text, kind: 'inline', hasContent: /[^ \t\r\n]/.test(node.text) });
        continue;
      }
      let own = this.written.get(node);
      if (!own) this.written.set(node, (own = this.write(node, parent)));
      for (const part of own) parts.push(part);
    }
    return parts;
  }

  private write(node: TagNode, parent: string): Filtered[] {
    if (!this.kept.has(node)) this.kept.set(node, this.judge(node, parent));
    const kept = this.kept.get(node);
    if (!kept) return this.unwrap(node, parent);
    const { name, tag } = kept;
    if (VOIDS.has(name) || SEALED.test(name)) {
      const inner = name === 'iframe' ? '' : node.children.map(sourceOf).join('');
      const html = VOIDS.has(name) ? tag : `${tag}${inner}</${name}>`;
      return [{ html, kind: BLOCKS.has(name) ? 'block' : 'inline', hasContent: name !== 'br' }];
    }
    return this.wrap(kept, this.filter(node.children, name));
  }

  private judge(node: TagNode, parent: string): Kept | undefined {
    const tracking = attributesIn(node.tag)
      .filter(({ name }) => isTrackingAttribute(name))
      .map(({ source }) => source)
      .join('');
    if (!TRACKED.test(tracking)) return this.judgeByRule(node, parent);
    // A tracked change stays whatever the rules say, and so does an empty line that is one.
    if (isTrackingWrapper(node.name)) return { name: node.name, tag: `<${node.name}${tracking}>` };
    const kept = this.judgeByRule(
      { ...node, tag: withoutAttributes(node.tag, isTrackingAttribute) },
      parent,
    );
    return kept && { name: kept.name, tag: `${kept.tag.slice(0, -1)}${tracking}>` };
  }

  private judgeByRule(node: TagNode, parent: string): Kept | undefined {
    // A row would lose a column without its header cell.
    const rule =
      this.schema.ruleFor(node.name) ??
      (node.name === 'th' ? this.schema.ruleFor('td') : undefined);
    if (!rule) return undefined;
    const name = PLAIN.test(rule.names[0]) && PLAIN.test(node.name) ? rule.names[0] : node.name;
    const isOrphan = PARENTS.get(name)?.test(parent) === false;
    if (isOrphan || CHILDREN.get(name)?.some((child) => !this.schema.ruleFor(child)))
      return undefined;
    const attributes = this.attributes.apply(node, name, rule, this.isOutput);
    return attributes && { name, tag: startTag(name, attributes), whenEmpty: rule.whenEmpty };
  }

  private wrap({ name, tag, whenEmpty }: Kept, parts: Filtered[]): Filtered[] {
    const kind = BLOCKS.has(name) ? 'block' : 'inline';
    const hasText = parts.some(({ hasContent }) => hasContent);
    const standsAlone =
      OBJECTS.has(name) ||
      isWidgetTag(tag) ||
      /^t[dh]$/.test(name) ||
      /^<a .*\b(?:id|name)="/.test(tag);
    let inner = this.join(parts, name);
    if (!hasText && !standsAlone && whenEmpty === 'remove') return kind === 'block' ? [] : parts;
    // The editor shows an empty line by a break: a no-break space would stay in what is typed.
    if (whenEmpty === 'pad' && (!hasText || inner === '&nbsp;')) {
      inner = this.isOutput || kind === 'inline' ? '&nbsp;' : '<br>';
    } else if (kind === 'block' && !inner.trim()) {
      inner = '';
    }
    const holdsBlocks = parts.some((part) => part.kind === 'block');
    return [
      {
        html: [tag, inner, `</${name}>`].join(''),
        kind: holdsBlocks ? 'block' : kind,
        hasContent: hasText || standsAlone || whenEmpty === 'pad',
      },
    ];
  }

  private unwrap(node: TagNode, parent: string): Filtered[] {
    if (node.name === 'br') return [{ html: ' ', kind: 'inline', hasContent: false }];
    if (SEALED.test(node.name)) return [];
    const parts = this.filter(node.children, parent);
    if (!BLOCKS.has(node.name)) return parts;
    // The editor shows an empty paragraph as an empty line.
    if (node.name === 'p' && node.children.length === 0)
      return [{ html: '', kind: 'line', hasContent: false }];

    const lines: Filtered[] = [];
    let line: Filtered | undefined;
    for (const part of parts) {
      if (part.kind !== 'inline') {
        lines.push(part);
        line = undefined;
      } else if (line || part.html.trim() || parts.length === 1) {
        const html = (line ? lines.pop()?.html : '') + part.html;
        line = { html, kind: 'line', hasContent: part.hasContent || !!line?.hasContent };
        lines.push(line);
      }
    }
    return lines;
  }

  /** Lines stay apart: as paragraphs where those can stand, or else by a break or a space. */
  private join(parts: readonly Filtered[], parent: string): string {
    const html: string[] = [];
    let previous: Filtered | undefined;
    for (const part of parts) {
      if (part.kind === 'line' && this.takesParagraphs(parent, parts.length)) {
        html.push(this.paragraphOf(part));
        previous = undefined;
        continue;
      }
      const kinds = previous && [previous.kind, part.kind];
      if (kinds?.includes('line') && !kinds.includes('block')) {
        html.push(this.schema.ruleFor('br') ? '<br>' : ' ');
      }
      html.push(part.kind === 'line' && !part.hasContent ? '' : part.html);
      previous = part;
    }
    return html.join('');
  }

  private takesParagraphs(parent: string, count: number): boolean {
    // The editor itself always has paragraphs.
    if (!parent && !this.isOutput) return true;
    return !!this.schema.ruleFor('p') && (!parent || (count > 1 && HOLDS_PARAGRAPHS.test(parent)));
  }

  private paragraphOf(line: Filtered): string {
    if (!this.paragraphs.has(line)) {
      const bare = { name: 'p', tag: '<p>', children: [], length: 0 };
      const [paragraph] = this.wrap(this.judge(bare, '') ?? bare, [{ ...line, kind: 'inline' }]);
      this.paragraphs.set(line, paragraph?.html ?? '');
    }
    return this.paragraphs.get(line) ?? '';
  }
}
