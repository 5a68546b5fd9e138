import {
  escapeHtml,
  isSafeLink,
  ɵisElement as isElement,
  ɵisText as isText,
  ɵparseInert as parseInert,
  ɵstyleOf as styleOf,
} from 'ngx-quire/document';
import { KEEP, attributeKey } from './passage';
import type { KeptObject, Passage } from './passage';

// An answer is written anew from a short list of elements. The sanitiser would not do: it keeps pictures and
// styles, whose addresses a model that was misled by the text could use to send that text away.

export interface CleanAnswer {
  /** For the editor, with the passage's pictures and widgets back in their places. */
  readonly html: string;
  /** For the popup. It has no address of any kind. */
  readonly preview: string;
  /** As the model wrote it, with the stand-ins. */
  readonly bare: string;
  readonly isEmpty: boolean;
  /** Whether it lacks a picture or widget of the passage. */
  readonly dropsObjects: boolean;
}

type Purpose = 'html' | 'preview' | 'bare';

const BLOCK =
  /^(?:p|h[1-6]|ul|ol|li|dl|dt|dd|blockquote|pre|div|hr|figure|figcaption|table|caption|colgroup|col|thead|tbody|tfoot|tr|td|th)$/;
const INLINE = /^(?:a|b|strong|i|em|u|s|code|kbd|mark|sub|sup|small|span|br)$/;
const VOID = /^(?:br|hr|col)$/;
/** What these hold is no text for a reader. */
const UNSHOWN =
  /^(?:script|style|template|title|svg|math|iframe|object|video|audio|select|textarea|noscript|noembed|noframes)$/;
/** Attributes that may stay if the passage had them. */
const REPEATABLE =
  /^(?:class|style|id|dir|lang|title|target|rel|role|scope|type|(?:data|aria)-[\w-]+)$/;
/** A style with no function that could take an address. */
const PLAIN_STYLE = /^(?:[\w\s:;,.#%"'-]|(?:rgb|hsl)a?\([\d\s,.%/]*\))*$/;
/** So that an answer cannot multiply an embedded picture. */
const MAX_REPEATED_LENGTH = 1000;

/** Without the fence that models like to put around HTML, and without a tag or an entity that is cut off. */
function sourceOf(answer: string, isComplete: boolean): string {
  const [fence] = /^\s*`{3}(?:html)?[ \t]*\n|^\s*`{1,3}[a-z]{0,4}$/i.exec(answer) ?? [''];
  const bare = fence
    ? answer
        .slice(fence.length)
        .trimEnd()
        .replace(/`{1,3}$/, '')
    : answer;
  const source = (isComplete ? bare : bare.replace(/<\/?$|&#?\w{0,8}$/, '')).trim();
  if (/<\/?[a-z!]/i.test(source) || !source.includes('\n')) return source;
  const paragraphs = source.split(/\n\s*\n/);
  return paragraphs.map((text) => `<p>${text.replaceAll('\n', '<br>')}</p>`).join('');
}

class Writer {
  readonly used = new Set<KeptObject>();

  constructor(
    private readonly passage: Passage,
    private readonly purpose: Purpose,
  ) {}

  content(parent: Element): string {
    return Array.from(parent.childNodes, (node) =>
      isText(node) ? escapeHtml(node.data) : isElement(node) ? this.element(node) : '',
    ).join('');
  }

  private element(element: Element): string {
    const { localName: name } = element;
    if (UNSHOWN.test(name)) return '';
    if (element.hasAttribute(KEEP)) return this.object(element);
    if (!BLOCK.test(name) && !INLINE.test(name)) return this.content(element);
    const attributes = element.getAttributeNames().map((each) => this.attribute(element, each));
    const tag = `<${name}${attributes.join('')}>`;
    return VOID.test(name) ? tag : `${tag}${this.content(element)}</${name}>`;
  }

  private object(element: Element): string {
    const index = element.getAttribute(KEEP) ?? '';
    const object = /^\d+$/.test(index) ? this.passage.objects[+index] : undefined;
    if (!object) return this.content(element);
    if (this.used.has(object) && object.html.length > MAX_REPEATED_LENGTH) return '';
    this.used.add(object);
    const tag = object.isBlock ? 'div' : 'span';
    const standIn = `<${tag} ${KEEP}="${index}">${escapeHtml(object.label)}</${tag}>`;
    return this.purpose === 'html' ? object.html : standIn;
  }

  private attribute(element: Element, name: string): string {
    const value = (name === 'style' ? styleOf(element) : element.getAttribute(name)) ?? '';
    const isKnown = this.passage.attributes.has(attributeKey(name, value));
    const isPreview = this.purpose === 'preview';
    const write = (as: string): string => ` ${as}="${escapeHtml(value)}"`;
    if (name === 'href' && element.localName === 'a') {
      if (!isSafeLink(value)) return '';
      // A browser may look up a link's host unasked. A new address is spelt out, for the person to judge.
      return !isPreview ? write(name) : isKnown ? '' : write('data-address');
    }
    if (/^(?:colspan|rowspan|start)$/.test(name)) return /^\d{1,3}$/.test(value) ? write(name) : '';
    if (name === 'class' && /^language-[\w+#-]{1,30}$/.test(value)) return write(name);
    if (!isKnown || !REPEATABLE.test(name) || (name === 'style' && !PLAIN_STYLE.test(value)))
      return '';
    // The app's own rules for a class or an id could load a picture, or hide text.
    return isPreview && /^(?:class|id)$/.test(name) ? '' : write(name);
  }
}

/** Makes an untrusted answer, whole or cut off anywhere, fit to be shown and inserted. */
export function cleanAnswer(answer: string, passage: Passage, isComplete: boolean): CleanAnswer {
  const { body } = parseInert(`<body>${sourceOf(answer, isComplete)}`);
  const writer = new Writer(passage, 'preview');
  const preview = writer.content(body).trim();
  return {
    preview,
    get html() {
      return new Writer(passage, 'html').content(body).trim();
    },
    get bare() {
      return new Writer(passage, 'bare').content(body).trim();
    },
    isEmpty: !/\S/.test(preview.replace(/<[^>]*>|&nbsp;/g, '')),
    dropsObjects: writer.used.size < passage.objects.length,
  };
}
