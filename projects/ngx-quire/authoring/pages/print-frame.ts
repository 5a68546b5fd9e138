import type { Injector } from '@angular/core';
import { applyViewExtensions } from 'ngx-quire';
import type { Editor } from 'ngx-quire';
import {
  ɵcolorTextOnBackgrounds as colorTextOnBackgrounds,
  ɵsetHtml as setHtml,
  ɵtrustedHtml as trustedHtml,
} from 'ngx-quire/document';

/** A picture, font or view extension that never arrives must not hold printing back. */
const LOAD_TIMEOUT_MS = 10_000;

/** After the app's sheets, whose look for a screen is undone here. */
const PRINT_STYLES = `
  @page { margin: 2cm; }
  html, body {
    display: block !important;
    height: auto !important;
    margin: 0 !important;
    padding: 0 !important;
    overflow: visible !important;
    background: none !important;
    color: #000 !important;
    color-scheme: light !important;
  }
  .quire-content { font-size: 11pt; orphans: 2; widows: 2; }
  .quire-content { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
  .quire-content :is(h1, h2, h3, h4, h5, h6) { break-after: avoid; }
  .quire-content :is(img, tr, figure) { break-inside: avoid; }
  .quire-content .quire-page-break { height: 0; margin: 0; border: 0; break-after: page; }
`;

export interface PrintJob {
  /** Browsers offer it as the name of a PDF. */
  readonly title: string;
  readonly styles: string;
  readonly nonce: string | null;
  /** It has the view extensions. */
  readonly injector: Injector;
}

/** Prints the content alone, from a hidden frame. Returns the function that removes the frame. */
export function printContent(editor: Editor, job: PrintJob): () => void {
  const { element: field } = editor;
  const outer = field.ownerDocument;
  const frame = outer.createElement('iframe');
  frame.className = 'quire-print';
  frame.setAttribute('sandbox', 'allow-same-origin allow-modals');
  frame.inert = true;
  Object.assign(frame.style, { position: 'fixed', width: '0', height: '0', border: '0' });
  outer.body.append(frame);
  const view = frame.contentWindow as Window;
  const root = fill(view.document, editor, job);
  const ending = new AbortController();
  let isRendered = false;
  const { signal } = ending;
  void applyViewExtensions(job.injector, { root, kind: 'print', signal }).then(
    () => (isRendered = true),
  );

  void whenLoaded(view.document, () => isRendered).then(() => {
    if (!frame.isConnected) return;
    // Chromium names the file after the top page.
    const { title } = outer;
    outer.title = job.title;
    view.print();
    outer.title = title;
  });
  return () => {
    ending.abort();
    frame.remove();
  };
}

/** Returns the element that holds the content. */
function fill(page: Document, editor: Editor, { title, styles, nonce }: PrintJob): HTMLElement {
  // A new frame is in quirks mode.
  page.write(trustedHtml('<!doctype html>'));
  page.close();
  page.title = title;
  const tree = editor.element.getRootNode() as ParentNode;
  for (const sheet of tree.querySelectorAll<HTMLElement>('style, link[rel="stylesheet"]')) {
    // The engines' skins are large, and say nothing about content.
    if (sheet.matches('style[data-quire]')) continue;
    page.head.append(copyOf(sheet, page));
  }
  page.head.append(
    Object.assign(page.createElement('style'), {
      nonce: nonce ?? '',
      textContent: PRINT_STYLES + styles,
    }),
  );

  const { direction, fontFamily } = getComputedStyle(editor.root);
  const content = page.createElement('div');
  content.className = 'quire-content';
  content.dir = direction;
  content.lang = editor.element.closest<HTMLElement>('[lang]')?.lang ?? '';
  page.body.style.fontFamily = fontFamily;
  setHtml(content, editor.getHtml());
  for (const player of content.querySelectorAll('iframe')) player.replaceWith(linkTo(player));
  page.body.append(content);
  colorTextOnBackgrounds(content);
  for (const picture of page.images) picture.loading = 'eager';
  return content;
}

/** A player would be an empty box, as this frame runs no scripts. */
function linkTo({ ownerDocument, src, title }: HTMLIFrameElement): HTMLElement {
  const textContent = title ? `${title}: ${src}` : src;
  return Object.assign(ownerDocument.createElement('a'), { href: src, textContent });
}

/** Not a clone: the link of a production build has an `onload`, which this frame would refuse. */
function copyOf(sheet: HTMLElement, page: Document): HTMLElement {
  const { nonce, media, textContent, href, crossOrigin } = sheet as HTMLLinkElement;
  const own = href ? { rel: 'stylesheet', href, crossOrigin } : { textContent };
  return Object.assign(page.createElement(sheet.localName), { nonce, media }, own);
}

/** By polling, as a frame without scripts runs no listeners in some browsers. */
async function whenLoaded(page: Document, isRendered: () => boolean): Promise<void> {
  const deadline = Date.now() + LOAD_TIMEOUT_MS;
  const links = [...page.querySelectorAll('link')];
  const isLoaded = (): boolean => {
    // Fonts are asked for only once there is a layout.
    page.body.getBoundingClientRect();
    return (
      isRendered() &&
      links.every(({ sheet }) => sheet) &&
      [...page.images].every(({ complete }) => complete) &&
      page.fonts.status === 'loaded'
    );
  };
  do await new Promise((resolve) => setTimeout(resolve, 25));
  while (page.defaultView && !isLoaded() && Date.now() < deadline);
}
