import { ɵATOM as ATOM } from 'ngx-quire/document';

import { isList, placeholderOf } from '../../html/parts';
import { isWidget } from '../../html/shown';
import { attributeOf, createElement, createText, isElement, isText } from '../../html/tree';
import type { HtmlElement, HtmlNode } from '../../html/tree';
import type { Warnings } from '../../warnings';
import type { Attachments } from '../attachments';
import type { Budget } from '../css/budget';
import type { Computed } from '../css/computed';
import type { Page } from '../read-page';
import { build, placeOf } from './draft';
import type { Draft } from './draft';
import { adaptItem, adaptList } from './lists';
import { DrawnMarkers } from './markers';
import { adaptPicture } from './pictures';
import { adaptCell, adaptTable, inCell, needsCell, noteColumnWidths } from './tables';

const KEPT_ATTRIBUTE =
  /^(?:align|alt|aria-(?:hidden|label)|background|bgcolor|border|cellpadding|cellspacing|color|colspan|dir|face|height|lang|nowrap|reversed|role|rowspan|scope|size|span|start|title|type|valign|value|width)$/;

/** Outlook drops the tags that came with HTML5, and their styles with them. */
function tagInMail(name: string): string {
  if (
    /^(?:address|article|aside|details|fieldset|figcaption|figure|footer|header|hgroup|legend|main|nav|section|summary)$/.test(
      name,
    )
  )
    return 'div';
  if (/^(?:data|label|mark|meter|picture|progress|time)$/.test(name)) return 'span';
  return name === 'menu' ? 'ul' : name;
}

function descendantsOf(element: HtmlElement, found: HtmlElement[] = []): HtmlElement[] {
  for (const child of element.childNodes.filter(isElement)) {
    found.push(child);
    descendantsOf(child, found);
  }
  return found;
}

/** Outlook for Windows knows no `white-space`. */
const withBreaks = (text: string): HtmlNode[] =>
  text
    .replace(/ (?= )/g, '\u00a0')
    .split(/(\n)/)
    .map((piece) => (piece === '\n' ? createElement('br') : createText(piece)));

/** Writes styled content in the markup that mail programs show. */
export class MailWriter {
  private readonly markers = new DrawnMarkers();
  private readonly cellWidths = new Map<HtmlElement, string>();
  /** The fragments that links in the text lead to. */
  private readonly targets = new Set<string>();
  /** Of the picture that was written last, and how many there have been. */
  private pictures = { count: 0, width: '' };
  private preDepth = 0;

  constructor(
    private readonly looks: ReadonlyMap<HtmlElement, Computed>,
    private readonly attachments: Attachments,
    private readonly budget: Budget,
    private readonly warnings: Warnings,
  ) {}

  /** One `div`, which has what the page hands down. */
  write({ html, body, view }: Page): HtmlElement {
    for (const element of descendantsOf(view)) {
      const href = attributeOf(element, 'href');
      if (href?.startsWith('#')) this.targets.add(href.slice(1));
    }
    const { inherited, style: own, isRtl } = this.lookOf(view);
    const backgrounds = [html, body].flatMap((root) =>
      [...this.lookOf(root).style].filter(([name]) => name.startsWith('background')),
    );
    const shade = attributeOf(body, 'bgcolor') ?? '';
    if (/^#?\w+$/.test(shade)) backgrounds.unshift(['background-color', shade]);
    const style = new Map([...backgrounds, ...inherited, ...own]);
    if (style.get('display') === 'flow-root') style.delete('display');
    const lang = attributeOf(body, 'lang') ?? attributeOf(html, 'lang');
    const children = this.childrenOf(view);
    // A float must end within the content, above whatever the app or a reply puts after it.
    if ([...this.looks.values()].some((look) => look.style.has('float')))
      children.push(createElement('div', { style: 'clear:both' }));
    return build('div', { ...(isRtl && { dir: 'rtl' }), ...(lang && { lang }) }, style, children);
  }

  private lookOf(element: HtmlElement): Computed {
    return this.looks.get(element) as Computed;
  }

  private childrenOf(parent: HtmlElement): HtmlNode[] {
    const keepsLines = /^(?:pre|break-spaces)/.test(
      this.lookOf(parent).inherited.get('white-space') ?? '',
    );
    return parent.childNodes.flatMap((node) => {
      if (isElement(node)) return this.element(node);
      return keepsLines && this.preDepth === 0 && isText(node) ? withBreaks(node.value) : node;
    });
  }

  private element(source: HtmlElement): HtmlNode[] {
    if (/^(?:source|track)$/.test(source.tagName)) return [];
    const placeholder = placeholderOf(source);
    if (placeholder) return [chipFor(placeholder)];
    if (isWidget(source)) this.warnings.add('widgets', 'A widget became its fallback.');
    if (source.tagName === 'table') noteColumnWidths(source, this.looks, this.cellWidths);
    if (isList(source)) this.markers.note(source);

    const picturesBefore = this.pictures.count;
    const draft = this.draftOf(source);
    this.adapt(draft);
    const anchor = this.anchorFor(source);
    const holdsAnchor = /^(?:div|p|h\d|li|td|th|blockquote|caption|dd|dt)$/.test(draft.tagName);
    if (anchor && holdsAnchor) draft.children.unshift(anchor);
    const pictureWidth = this.pictures.count > picturesBefore ? this.pictures.width : '';
    const element = needsCell(draft)
      ? inCell(draft, pictureWidth || undefined)
      : build(draft.tagName, draft.attributes, draft.style, draft.children);
    return anchor && !holdsAnchor ? [anchor, element] : [element];
  }

  private draftOf(source: HtmlElement): Draft {
    const look = this.lookOf(source);
    const { tagName } = source;
    const own = tagName === 'a' ? /^(?:href|name)$/ : tagName === 'img' ? /^src$/ : undefined;
    const attributes: Record<string, string> = {};
    for (const { name, value } of source.attrs)
      if (KEPT_ATTRIBUTE.test(name) || own?.test(name)) attributes[name] = value;
    if (tagName === 'pre') this.preDepth++;
    const children = this.childrenOf(source);
    if (tagName === 'pre') this.preDepth--;
    return {
      source,
      look,
      tagName: tagInMail(tagName),
      attributes,
      style: new Map(look.style),
      children,
    };
  }

  private adapt(draft: Draft): void {
    const { source, tagName, attributes, style, look } = draft;
    if (attributes['dir'] || style.has('direction')) attributes['dir'] = look.isRtl ? 'rtl' : 'ltr';
    if (style.get('display') === 'none') style.set('mso-hide', 'all');
    if (tagName === 'img') {
      adaptPicture(draft, this.attachments.sizeAt(attributes['src']));
      this.pictures = { count: this.pictures.count + 1, width: attributes['width'] };
    } else if (tagName === 'table') {
      adaptTable(draft);
    } else if (tagName === 'td' || tagName === 'th') {
      adaptCell(draft, this.cellWidths.get(source));
    } else if (tagName === 'li') {
      adaptItem(draft, this.markers.of(source));
    } else if (tagName === 'ul' || tagName === 'ol') {
      adaptList(draft);
    } else if (tagName === 'pre') {
      // A parser drops the first newline.
      const [first] = draft.children;
      if (first && isText(first) && first.value.startsWith('\n')) first.value = `\n${first.value}`;
    } else if (tagName === 'p' && source.childNodes.length === 1) {
      const [only] = source.childNodes;
      const place = isElement(only) && only.tagName === 'img' && placeOf(this.lookOf(only).style);
      if (place) attributes['align'] ??= place;
    }
    this.budget.spend(
      [...style].reduce((sum, [name, value]) => sum + name.length + value.length, 0),
    );
  }

  /** Gmail and Outlook follow a link only to an anchor with a name. */
  private anchorFor(source: HtmlElement): HtmlElement | undefined {
    const id = attributeOf(source, 'id');
    const isPartOfTable = /^(?:col|colgroup|tbody|tfoot|thead|tr)$/.test(source.tagName);
    if (!id || isPartOfTable || !this.targets.has(id)) return undefined;
    return createElement('a', { name: id });
  }
}

/** As much of a chip as `fillMergeFields` needs. */
function chipFor(placeholder: string): HtmlElement {
  const value = JSON.stringify({ name: placeholder.slice(2, -2) });
  return createElement('span', { [ATOM]: '1', 'data-value': value, 'data-widget': 'merge-field' }, [
    createText(placeholder),
  ]);
}
