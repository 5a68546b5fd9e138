import { ɵtrustedHtml as trustedHtml } from 'ngx-quire/document';

/** Quire's page break. */
const PAGE_BREAK = '<hr class="quire-page-break">';

/** TinyMCE saves a page break as a comment, which the sanitiser would remove. */
export const withCommentBreaks = (html: string): string =>
  html.replace(/<p>\s*<!-- pagebreak -->\s*<\/p>|<!-- pagebreak -->/g, PAGE_BREAK);

/** Froala saves one as a box with a label, which would count as text. */
export function replaceBoxBreaks(body: HTMLElement): void {
  for (const box of body.querySelectorAll('.fr-page-break'))
    box.outerHTML = trustedHtml(PAGE_BREAK);
}
