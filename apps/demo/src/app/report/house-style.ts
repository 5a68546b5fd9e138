import type { AuthoringOptions } from 'ngx-quire/authoring';
import { MARKDOWN_PATTERNS } from 'ngx-quire/authoring';
import { TEMPLATE } from './sample';

export const HOUSE_STYLE: AuthoringOptions = {
  rules: {
    validElements: `
      @[id|class|style|dir], p, h1, h2, h3, h4, h5, h6, pre, blockquote, div, nav, hr, br,
      strong/b, em/i, u, s, code, sub, sup, !span, a[href|target<_blank], img[!src|alt=|width|height],
      ul, ol[start], li, table, caption, colgroup, col, thead, tbody, tfoot, tr,
      th[colspan|rowspan|scope], td[colspan|rowspan]`,
    convertUrl: (url) => url.replace(/^http:/, 'https:'),
  },
  formats: {
    formats: {
      lead: { block: 'p', classes: 'lead' },
      keyFigure: { inline: 'span', classes: 'key-figure' },
      callout: { block: 'div', classes: 'callout', wrapper: true },
    },
    styles: {
      merge: true,
      autohide: true,
      items: [
        {
          label: 'House style',
          items: [
            { label: 'Key figure', format: 'keyFigure' },
            { label: 'Callout', format: 'callout' },
            { label: 'Striped table', format: { selector: 'table', classes: 'striped' } },
          ],
        },
      ],
    },
    blocks: [
      { label: 'Paragraph', value: 'p' },
      { label: 'Lead', value: 'lead' },
      { label: 'Heading 1', value: 'h1' },
      { label: 'Heading 2', value: 'h2' },
      { label: 'Heading 3', value: 'h3' },
    ],
    fonts: [{ label: 'Georgia', value: 'Georgia, serif' }],
    sizes: [13, 16, 20],
    indent: { size: '2em' },
  },
  textPatterns: {
    patterns: [
      ...MARKDOWN_PATTERNS,
      { start: '==', end: '==', format: 'keyFigure' },
      { start: '--', replacement: '–' },
    ],
    lookup: ({ text }) =>
      text.endsWith('/today')
        ? [{ start: '/today', replacement: new Date().toLocaleDateString() }]
        : [],
  },
  behaviour: { undoDepth: 100, newDocument: TEMPLATE },
  contents: { levels: [2, 3] },
  print: { styles: '@page { size: A4; }' },
};
