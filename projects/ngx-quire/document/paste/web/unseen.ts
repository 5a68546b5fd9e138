import { stylesOf } from './styles';

/** What the sanitiser removes, and tells the app of. */
const REPORTED = 'script, style, noframes, object, embed, form, template';

const NO_CONTENT = [
  'script, style, noframes, object, embed, template, noscript, title, meta, link, base, canvas',
  'dialog:not([open]), [hidden], [role="tooltip"], option:not(:checked), annotation, annotation-xml',
  // Icons that are drawn from words
  'mat-icon, .material-icons, .material-symbols-outlined, .google-symbols',
  // Links beside headings, in MediaWiki and Confluence
  '.mw-editsection, .mw-cite-backlink, .heading-anchor-wrapper',
  'br.Apple-interchange-newline, [data-stringify-ignore], [itemtype$="/CodeBlockEditor"]',
  'img[width="1"][height="1"], img[width="0"]',
].join();

/** Firefox copies no rules, so the usual names of these classes stand in for them. */
const FOR_SCREEN_READERS =
  /(?:^|[\s_-])(?:sr-only|visually-?hidden|screen-?reader(?:-text|-only)?|offscreen|assistive(?:-text)?)(?:\s|$)/i;

function isUnseen(element: Element): boolean {
  const names = element.getAttribute('class') ?? '';
  if (FOR_SCREEN_READERS.test(names) && !names.includes('not-sr-only')) return true;
  const style = stylesOf(element);
  if (style.size === 0) return false;
  const has = (name: string, pattern: RegExp): boolean => pattern.test(style.get(name) ?? '');
  return (
    has('display', /^none/i) ||
    has('visibility', /^(?:hidden|collapse)/i) ||
    has('clip', /^rect\([01](?:px)?[, ]+[01]\D/) ||
    has('clip-path', /^inset\((?:50|100)%/) ||
    has('left', /^-\d{4,}px/) ||
    (has('overflow', /^hidden/) &&
      (has('height', /^[01](?:px)?$/) || has('max-height', /^0(?:px)?$/)) &&
      !element.querySelector('img, iframe')) ||
    // Text that fades in starts from nothing.
    (has('opacity', /^0$/) && !style.has('animation') && !style.has('animation-name')) ||
    (has('font-size', /^0[a-z]*$/) && !element.firstElementChild)
  );
}

/** A button's words stay if they may be part of the text, as a name or a citation is. */
function isControl(button: Element): boolean {
  const label = `${button.getAttribute('class')} ${button.getAttribute('aria-label')}`;
  return (
    /copy|clipboard/i.test(label) ||
    /^\s*(?:copy|copied)(?: \w+)?!?\s*$/i.test(button.textContent) ||
    (!!button.querySelector('svg') && !button.closest('p, li, td, th, h1, h2, h3, h4, h5, h6'))
  );
}

/** The sign in a heading that links to it. */
const isPermalink = (link: Element): boolean =>
  /^[\s\u200b]*[#¶§🔗]?[\s\u200b]*$/u.test(link.textContent) &&
  !!link.getAttribute('href')?.includes('#') &&
  !link.querySelector('img') &&
  !!link.closest('h1, h2, h3, h4, h5, h6, dt');

/** Removes what the person did not see, and the page's controls. */
export function removeUnseen(body: Element, isKept: (element: Element) => boolean): void {
  const visit = (parent: Element): void => {
    for (let next = parent.firstElementChild; next;) {
      const element: Element = next;
      next = element.nextElementSibling;
      if (element.hasAttribute('data-quire-atom')) continue;
      // A checkbox is often hidden behind a drawing of one.
      const goes =
        unwanted.has(element) ||
        (element.localName === 'a' && isPermalink(element)) ||
        (element.localName !== 'input' && isUnseen(element)) ||
        (element.localName === 'button' && isControl(element));
      if (goes && !isKept(element)) element.remove();
      else visit(element);
    }
  };
  const unwanted = new Set(body.querySelectorAll(NO_CONTENT));
  visit(body);
}

/** An empty likeness of each script and the like, so that the sanitiser reports it although the reader leaves it out. */
export function forTheReport(page: Document): string {
  const stubs = new Set<string>();
  for (const { localName } of page.querySelectorAll(REPORTED)) {
    const name = localName === 'noframes' ? 'style' : localName;
    stubs.add(`<${name}></${name}>`);
  }
  for (const element of page.querySelectorAll('*'))
    for (const name of element.getAttributeNames())
      if (/^on[a-z]+$/.test(name)) stubs.add(`<span ${name}=""></span>`);
  return [...stubs].join('');
}
