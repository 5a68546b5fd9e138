import type { Program } from './programs';

type Quirk = readonly [selector: string, fix: (element: Element) => void];

const remove = (element: Element): void => element.remove();

function mapText(element: Element, change: (text: string) => string): void {
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) node.nodeValue = change(node.nodeValue ?? '');
}

function markHeading(paragraph: Element | null, level: string): void {
  paragraph?.setAttribute('role', 'heading');
  paragraph?.setAttribute('aria-level', level);
}

const QUIRKS: readonly Quirk[] = [
  // Office on the web ends each paragraph with a space, and draws breaks with a stand-in.
  ['.EOP, .TrackChangeTextDeletion, .TrackChangeTextDeletionMarker', remove],
  ['.LineBreakBlob', (blob) => blob.querySelector('br') && mapText(blob, (text) => text.trim())],
  ['.PageBreakBlob', (blob) => blob.replaceChildren()],
  // It also protects the spaces at the ends of each run.
  ['.NormalTextRun', (run) => mapText(run, (text) => text.replace(/^\u00a0|\u00a0$/g, ' '))],
  [
    '[data-ccp-parastyle]',
    (run) => {
      const name = run.getAttribute('data-ccp-parastyle') ?? '';
      const [style, level = '1'] = /^(?:title|heading ([1-6]))$/i.exec(name) ?? [];
      if (style) markHeading(run.closest('p'), level);
    },
  ],
  [
    'li input[type="checkbox"]',
    (box) => box.closest('li')?.setAttribute('aria-checked', `${box.hasAttribute('checked')}`),
  ],
  // LibreOffice writes the number of a heading or a note against its first word.
  [
    'h1.western, h2.western, h3.western, h4.western, h5.western, h6.western',
    (heading) => mapText(heading, (text) => text.replace(/^\s*\d[\d.]*(?=\p{Lu}\p{Ll})/u, '$& ')),
  ],
  ['.sdfootnotesym, .sdendnotesym', (number) => number.after(' ')],
];

const OF_PROGRAM: Readonly<Record<Program, readonly Quirk[]>> = {
  google: [
    // A task's box is a picture.
    ['li[aria-checked] > img:first-child, img[aria-roledescription="checkbox"]', remove],
    // A rule is written inside a paragraph, which the parser splits.
    ['hr + p:empty', remove],
    ['hr', ({ previousElementSibling: before }) => before?.matches('p:empty') && before.remove()],
    // Nothing but its size and spacing tells the title.
    [
      'p[style*="margin-bottom:3pt"] > span:first-child[style*="26pt"]',
      (run) => markHeading(run.parentElement, '1'),
    ],
  ],
  spreadsheet: [
    // Excel hides the part of a text that its column cuts off, and the readings of Japanese.
    ['td span[style*="display"]', (rest) => rest.removeAttribute('style')],
    ['rt', remove],
    // It pads an amount with spaces, to the column's width.
    [
      'td > span[style*="mso-spacerun"]:first-child',
      ({ parentElement: cell }) => {
        const text = cell?.textContent ?? '';
        if (/^[\s\p{Sc}\d.,()%-]+$/u.test(text))
          cell?.replaceChildren(text.replace(/\s+/g, ' ').trim());
      },
    ],
  ],
  other: [],
};

/** Rewrites what only one program writes as the markup that the others use. */
export function fixQuirks(source: Document, program: Program): void {
  for (const [selector, fix] of [...QUIRKS, ...OF_PROGRAM[program]])
    source.body.querySelectorAll(selector).forEach(fix);
}
