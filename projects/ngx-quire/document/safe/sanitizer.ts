import createPurifier from 'dompurify';
import type { Config, DOMPurify } from 'dompurify';
import { ɵisEmbed as isEmbed } from 'ngx-quire/document/text';
import { isOrdinary } from './ordinary';
import { replaceBoxBreaks, withCommentBreaks } from './page-breaks';

/** Something that the sanitiser took out. */
export interface Removal {
  readonly kind: 'element' | 'attribute';
  readonly name: string;
}

export interface Sanitized {
  /** In a document of its own, where nothing loads or runs. */
  readonly body: HTMLElement;
  readonly removed: readonly Removal[];
}

const CONFIG: Config = {
  RETURN_DOM: true,
  // Without this, a leading script or style goes to the head and is lost unreported.
  FORCE_BODY: true,
  ADD_TAGS: ['iframe'],
  ADD_ATTR: ['target', 'allowfullscreen', 'frameborder', 'contenteditable', 'sandbox'],
  // Fields would join the app's own form, and styles would reach its whole page.
  FORBID_TAGS: ['style', 'form', 'input', 'button', 'select', 'textarea', 'template', 'dialog'],
  FORBID_ATTR: ['popover', 'popovertarget', 'autofocus'],
};

const PLAIN_COMMENT = /<!--[^<>]*-->/g;
const ENGINE_INSTRUCTION = /^data-(?:mce|fr)-/;

let purifier: DOMPurify | undefined;
let inert: Document | undefined;

export function sanitize(html: string, embedHosts: readonly string[]): Sanitized {
  purifier ??= ownPurifier();
  const found = new Map<string, Removal>();
  const report = (kind: Removal['kind'], name: string): unknown =>
    found.set(`${kind} ${name}`, { kind, name });

  // DOMPurify would take a comment for a trick beside text such as `<b>`, and remove the text too.
  const bare = withCommentBreaks(html).replace(PLAIN_COMMENT, () => {
    report('element', '#comment');
    return '';
  });
  const body = isOrdinary(bare, purifier)
    ? parse(bare)
    : (purifier.sanitize(bare) as unknown as HTMLElement);
  for (const entry of purifier.removed) {
    if ('attribute' in entry) {
      const name = entry.attribute?.name;
      if (name) report('attribute', name);
    } else if (!/^(?:body|remove)$/i.test(entry.element.nodeName)) {
      // The two left out are DOMPurify's own scaffolding.
      report('element', entry.element.nodeName.toLowerCase());
    }
  }
  purifier.removed = [];

  if (/contenteditable|data-(?:mce|fr)-/i.test(html)) {
    for (const element of body.querySelectorAll('*')) {
      for (const { name, value } of [...element.attributes]) {
        const makesEditable = name === 'contenteditable' && value !== 'false';
        if (makesEditable) report('attribute', name);
        if (makesEditable || ENGINE_INSTRUCTION.test(name)) element.removeAttribute(name);
      }
    }
  }
  for (const frame of body.querySelectorAll('iframe')) {
    if (isEmbed(frame.getAttribute('src') ?? '', embedHosts)) {
      frame.setAttribute('sandbox', 'allow-scripts allow-same-origin allow-presentation');
    } else {
      frame.remove();
      report('element', 'iframe');
    }
  }
  replaceBoxBreaks(body);
  if (html.includes('\u200b')) keepWordBreaks(body);
  return { body, removed: [...found.values()] };
}

function parse(html: string): HTMLElement {
  inert ??= document.implementation.createHTMLDocument();
  return Object.assign(inert.createElement('body'), { innerHTML: html });
}

/** An instance of our own, so that its settings and the app's stay apart. */
function ownPurifier(): DOMPurify {
  const own = createPurifier(window);
  if (!own.isSupported) throw new Error('Quire needs a browser DOM to sanitise HTML.');
  own.setConfig(CONFIG);
  return own;
}

/** Engines delete U+200B as their own filler, but Thai and Khmer need it. `wbr` means the same. */
function keepWordBreaks(body: HTMLElement): void {
  const document = body.ownerDocument;
  const walker = document.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const text = walker.currentNode as Text;
    const index = text.data.search(/(?<=[^\s\u200b])\u200b[^\s\u200b]/);
    if (index > 0) text.splitText(index).before(document.createElement('wbr'));
  }
}
