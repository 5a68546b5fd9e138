import { flag, group, setting, w, xmlPart } from '../package/xml';
import { BODY_FONT, BODY_SIZE } from '../vocabulary';

const BOLD = '<w:b/><w:bCs/>';
const HEADING_POINTS = [20, 16, 13, 11, 11, 11];
const GREY = 'a6a6a6';

const size = (points: number): string => setting('sz', points * 2) + setting('szCs', points * 2);
const font = (name: string): string => w('rFonts', { ascii: name, hAnsi: name, cs: name });
const spacing = (before: number, after: number): string => w('spacing', { before, after });
const line = (side: string, sz: number, space = 0): string =>
  w(side, { val: 'single', sz, space, color: GREY });

/** Word knows its own styles by these names. */
function style(type: string, id: string, name: string, properties: string, base?: string): string {
  const root = { paragraph: 'Normal', table: 'TableNormal' }[type];
  const isOwn = /^(?:Table(?:Gap|Heading)|HorizontalRule|SourceCode.*|VerbatimChar)$/.test(id);
  return w(
    'style',
    { type, default: id === root ? 1 : undefined, customStyle: isOwn ? 1 : undefined, styleId: id },
    setting('name', name) +
      setting('basedOn', id === root ? '' : (base ?? root)) +
      setting('next', /^Heading|^Horizontal/.test(id) ? root : '') +
      flag('qFormat', /^(?:Normal|Heading|Quote|Caption)/.test(id)) +
      properties,
  );
}

const paragraph = (id: string, name: string, own = '', text = ''): string =>
  style('paragraph', id, name, group('pPr', own) + group('rPr', text));
const character = (id: string, name: string, text: string): string =>
  style('character', id, name, group('rPr', text));

export const codeStyleId = (language: string): string =>
  `SourceCode-${language.replace(/[^a-z\d]/g, (sign) => `-${sign.charCodeAt(0)}-`)}`;

/** `width` is that of the text, in twips. */
export function stylesXml(width: number, languages: Iterable<string>): string {
  const defaults =
    group('rPrDefault', group('rPr', font(BODY_FONT) + size(BODY_SIZE / 20))) +
    group('pPrDefault', group('pPr', w('spacing', { after: 140, line: 264, lineRule: 'auto' })));
  const pageNumber = group('tabs', w('tab', { val: 'right', leader: 'dot', pos: width }));

  const raised = setting('vertAlign', 'superscript');
  const padding = ['top', 'left', 'bottom', 'right'].map((side, index) =>
    w(side, { w: index % 2 ? 108 : 40, type: 'dxa' }),
  );
  const lines = ['top', 'left', 'bottom', 'right', 'insideH', 'insideV'].map((side) =>
    line(side, 4),
  );
  const styles = [
    paragraph('Normal', 'Normal'),
    ...HEADING_POINTS.map((points, index) =>
      paragraph(
        `Heading${index + 1}`,
        `heading ${index + 1}`,
        `<w:keepNext/><w:keepLines/>${spacing(280, 100)}${setting('outlineLvl', index)}`,
        BOLD + size(points),
      ),
    ),
    ...Array.from({ length: 9 }, (_, index) =>
      paragraph(
        `TOC${index + 1}`,
        `toc ${index + 1}`,
        pageNumber + spacing(0, 60) + w('ind', { left: index * 280 }),
      ),
    ),
    paragraph('TOCHeading', 'TOC Heading', '<w:keepNext/>', BOLD),
    paragraph('Quote', 'Quote', group('pBdr', line('left', 18, 10)) + w('ind', { left: 360 })),
    paragraph('SourceCode', 'Source Code', '', font('Courier New') + size(10)),
    ...Array.from(languages, (language) =>
      style('paragraph', codeStyleId(language), `Source Code (${language})`, '', 'SourceCode'),
    ),
    paragraph('ListParagraph', 'List Paragraph', spacing(0, 80)),
    paragraph('ListContinue', 'List Continue', spacing(0, 80)),
    paragraph('Caption', 'caption', '', '<w:i/><w:iCs/>'),
    paragraph('TableHeading', 'Table Heading', '', BOLD),
    paragraph('TableGap', 'Table Gap'),

    paragraph('HorizontalRule', 'Horizontal Rule', group('pBdr', line('bottom', 6, 1))),
    paragraph('FootnoteText', 'footnote text', spacing(0, 40), size(9)),
    paragraph('EndnoteText', 'endnote text', spacing(0, 40), size(9)),
    paragraph('CommentText', 'annotation text', '', size(10)),
    character('FootnoteReference', 'footnote reference', raised),
    character('EndnoteReference', 'endnote reference', raised),
    character('CommentReference', 'annotation reference', size(8)),
    character('Hyperlink', 'Hyperlink', setting('color', '0563c1') + setting('u', 'single')),
    character('VerbatimChar', 'Verbatim Char', font('Courier New')),
    style(
      'table',
      'TableNormal',
      'Normal Table',
      group('tblPr', group('tblCellMar', padding.join(''))),
    ),
    style(
      'table',
      'TableGrid',
      'Table Grid',
      group('pPr', spacing(0, 0)) + group('tblPr', group('tblBorders', lines.join(''))),
    ),
  ];
  return xmlPart('w:styles', ['w'], group('docDefaults', defaults) + styles.join(''));
}
