import createPurifier from 'dompurify';
import type { Config, DOMPurify, WindowLike } from 'dompurify';
import { ɵisEmbed as isEmbed } from 'ngx-quire/document/text';
import {
  ɵparseWithStyles as parseWithStyles,
  ɵtrustedHtml as trustedHtml,
  ɵwithInertSheets as withInertSheets,
  ɵhtmlOf as htmlOf,
} from 'ngx-quire/document';
import { inlineSheets } from './inline-sheets';
import { replaceBoxBreaks, withCommentBreaks } from './page-breaks';
import { sealWidgets } from './seal-widgets';
import { keepWordBreaks } from './word-breaks';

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

/** DOMPurify parses where nothing runs. Without this it would need a policy of its own. */
const POLICY = {
  createHTML: trustedHtml,
  createScriptURL: () => '',
} as unknown as Config['TRUSTED_TYPES_POLICY'];

const CONFIG: Config = {
  TRUSTED_TYPES_POLICY: POLICY,
  RETURN_DOM: true,
  // Without this, a leading script or style goes to the head and is lost unreported.
  FORCE_BODY: true,
  ADD_TAGS: ['iframe'],
  ADD_ATTR: ['target', 'allowfullscreen', 'frameborder', 'contenteditable', 'sandbox'],
  // Fields would join the app's own form, and styles would reach its whole page.
  FORBID_TAGS: ['style', 'form', 'input', 'button', 'select', 'textarea', 'template', 'dialog'],
  FORBID_ATTR: ['popover', 'popovertarget', 'autofocus'],
};

/** Office wraps a sheet's rules in what looks like a comment, so sheets are passed over. */
const PLAIN_COMMENT = /(<style[\s>][^]*?(?:<\/style|$))|<!--[^<>]*-->/gi;
const ENGINE_INSTRUCTION = /^data-(?:mce|fr)-/;

/** Cleans HTML with the DOM of one window, which on a server is jsdom's. */
export class Sanitizer {
  // An instance of our own, so that its settings and the app's stay apart.
  private readonly purifier: DOMPurify;

  constructor(view: WindowLike) {
    this.purifier = createPurifier(view);
    if (!this.purifier.isSupported) throw new Error('Quire needs a browser DOM to sanitise HTML.');
    this.purifier.setConfig(CONFIG);
  }

  clean(html: string, allowsFrame: (address: string) => boolean): Sanitized {
    const { purifier } = this;
    const found = new Map<string, Removal>();
    const report = (kind: Removal['kind'], name: string): unknown =>
      found.set(`${kind} ${name}`, { kind, name });

    // DOMPurify would take a comment for a trick beside text such as `<b>`, and remove the text too.
    const bare = withCommentBreaks(html).replace(PLAIN_COMMENT, (_all, sheet = '') => {
      if (!sheet) report('element', '#comment');
      return sheet;
    });
    // For empty input DOMPurify parses a comment of its own, and reports that as removed.
    const body = parseWithStyles(
      withInertSheets(bare) || '<body>',
      (source) => purifier.sanitize(source) as unknown as HTMLElement,
    );
    const sheets: Element[] = [];
    const hasNoframes = /<noframes/i.test(html);
    for (const entry of purifier.removed) {
      if ('attribute' in entry) {
        const name = entry.attribute?.name;
        if (name) report('attribute', name);
      } else if (!/^(?:body|remove)$/i.test(entry.element.nodeName)) {
        // The two left out are DOMPurify's own scaffolding.
        const element = entry.element as Element;
        const name = element.nodeName.toLowerCase();
        const isSheet = name === 'style' || (name === 'noframes' && !hasNoframes);
        report('element', isSheet ? 'style' : name);
        if (isSheet) sheets.push(element);
      }
    }
    purifier.removed = [];
    // DOMPurify allows the name for the sake of SVG.
    for (const title of body.querySelectorAll('title')) if (!title.closest('svg')) title.remove();
    inlineSheets(body, sheets);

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
      if (allowsFrame(frame.getAttribute('src') ?? '')) {
        frame.setAttribute('sandbox', 'allow-scripts allow-same-origin allow-presentation');
      } else {
        frame.remove();
        report('element', 'iframe');
      }
    }
    sealWidgets(body);
    replaceBoxBreaks(body);
    keepWordBreaks(body, html);
    return { body, removed: [...found.values()] };
  }
}

let inBrowser: Sanitizer | undefined;

export const sanitize = (html: string, embedHosts: readonly string[]): Sanitized =>
  (inBrowser ??= new Sanitizer(window)).clean(html, (address) => isEmbed(address, embedHosts));

let forIcons: DOMPurify | undefined;

export function sanitizeSvg(svg: string): string {
  const purifier = (forIcons ??= createPurifier(window));
  const config = { USE_PROFILES: { svg: true }, FORBID_TAGS: ['style'] };
  const holder = parseWithStyles(
    withInertSheets(svg),
    (source) =>
      purifier.sanitize(source, {
        ...config,
        TRUSTED_TYPES_POLICY: POLICY,
        RETURN_DOM: true,
      }) as Element,
  );
  return htmlOf(holder);
}
