import fc from 'fast-check';
import { ɵserialize as serialize } from 'ngx-quire/document';
import { ɵsanitize as sanitize } from 'ngx-quire/document/safe';
import { cleanOfficeHtml } from './clean-office';
import { isFromOffice } from './programs';

const canonical = (html) => serialize(sanitize(html, []).body);
const clean = (html, rtf = '') =>
  canonical(cleanOfficeHtml(html, () => rtf, ['color', 'backgroundColor']).html);
const item = (level, marker, text, tag = 'p') =>
  `<${tag} style='mso-list:\r\nl0 level${level} lfo1'><![if !supportLists]><span style='mso-list:Ignore'>` +
  `${marker}<span>&nbsp; </span></span><![endif]>${text}<o:p></o:p></${tag}>\r\n`;

it.each([
  [
    'skipped levels',
    item(1, '1.', 'a') + item(3, 'i.', 'b'),
    '<ol><li>a<ol style="list-style-type: lower-roman;"><li>b</li></ol></li></ol>',
  ],
  [
    'a list that goes on',
    `${item(1, '1.', 'a')}<p>x</p>${item(1, '2.', 'b')}`,
    '<ol><li>a</li></ol><p>x</p><ol start="2"><li>b</li></ol>',
  ],
  [
    'a list that starts again',
    item(1, '1)', 'a') + item(1, '1)', 'b'),
    '<ol><li>a</li></ol><ol><li>b</li></ol>',
  ],
  [
    'outline numbers',
    item(1, '2.', 'a') + item(2, '2.1.', 'b'),
    '<ol start="2"><li>a<ol class="quire-outline"><li>b</li></ol></li></ol>',
  ],
  [
    'markers that HTML lacks',
    item(1, 'Article 1', 'a') + item(1, '一、', 'b'),
    '<p>Article 1 a</p><p>一、 b</p>',
  ],
  [
    'numbered headings',
    item(1, '3', 'a', 'h1') + item(2, '3.1', 'b', 'h2'),
    '<h1>3 a</h1><h2>3.1 b</h2>',
  ],
  [
    'the letter i',
    `<style>@list l0 {a:b} @list l0:level1 {mso-level-number-format:alpha-lower}</style>${item(1, 'i.', 'a')}`,
    '<ol start="9" style="list-style-type: lower-alpha;"><li>a</li></ol>',
  ],
  [
    'emphasis by style name',
    '<style><!-- span.Loud {font-weight:bold; font-size:30pt} --></style><p>a <span class=Loud>b</span></p>',
    '<p>a <strong>b</strong></p>',
  ],
  [
    'colours but not fonts',
    `<p><span style='color:red;background:yellow;font-family:Calibri'>a</span><span style='color:windowtext;font-family:Symbol'>b</span></p>`,
    '<p><span style="background-color: yellow; color: red;">a</span><span style="font-family: Symbol;">b</span></p>',
  ],
  [
    'tracked changes as accepted',
    '<p><span class=msoDel><del>a</del></span><span class=msoIns><ins>b</ins></span></p>',
    '<p>b</p>',
  ],
  [
    'bookmarks that matter',
    '<p><a name="_GoBack"></a><a name="_Toc1">a</a><a href="#_Toc1">b</a></p>',
    '<p><a id="_Toc1"></a>a<a href="#_Toc1">b</a></p>',
  ],
  [
    'alignment, direction and indent',
    '<p align=center>a</p><p dir=RTL style="margin-right:.5in;text-align:right">b</p>',
    '<p style="text-align: center;">a</p><p dir="rtl" style="margin-right: 48px;">b</p>',
  ],
  [
    'a page break',
    `<p>a<br clear=all style='page-break-before:always'>\n</p><p>b</p>`,
    '<p>a</p><hr class="quire-page-break"><p>b</p>',
  ],
  [
    'merged cells',
    `<table border=1><tr><td colspan=2 style='width:75pt;background:#CCC;border:solid'><p align=right>a</p></td></tr><![if !supportMisalignedColumns]><tr><td></td></tr><![endif]></table>`,
    '<table><tbody><tr><td colspan="2" style="width: 100px; background-color: #cccccc; text-align: right;">a</td></tr></tbody></table>',
  ],
])('keeps %s', (_name, html, expected) => expect(clean(html)).toBe(expected));

it('gives part of a line without a paragraph or the line ends around it', () => {
  const html =
    '\ufeff<html><body>\r\n<!--StartFragment--><span lang=EN>a </span><!--EndFragment-->\r\n</body></html>\r\n\0';
  expect(cleanOfficeHtml(html, () => '', []).html).toBe('a ');
});

it('is not misled by text about Office', () => {
  expect(isFromOffice('<p>Use class=MsoNormal and mso-list</p>')).toBe(false);
});

describe('pictures', () => {
  const picture = (name) =>
    `<![if !vml]><img width=10 src="file:///C:/${name}" alt="${name}"><![endif]>`;
  const pict = (kind, hex) =>
    `{\\*\\shppict{\\pict{\\*\\picprop{\\sp{\\sn a}{\\sv 12}}}\\picw10\\${kind}\\bliptag-1{\\*\\blipuid ff}${hex}}}{\\nonshppict{\\pict\\wmetafile8 00}}`;
  const html = `<p>${picture('a')}${picture('b')}${picture('c')}</p>`;

  it('come from the RTF, in order', () => {
    const rtf = `{\\rtf1{\\header ${pict('pngblip', '00')}} \\{ ${pict('pngblip', '6162\r\n63')}${pict('emfblip', '00')}${pict('jpegblip', '646566')}}`;
    expect(cleanOfficeHtml(html, () => rtf, [])).toEqual({
      html: '<p><img src="data:image/png;base64,YWJj" alt="a" width="10"><img src="data:image/jpeg;base64,ZGVm" alt="c" width="10"></p>',
      lostPictures: 1,
    });
  });

  it('are counted as lost where they cannot be paired', () => {
    expect(cleanOfficeHtml(html, () => pict('pngblip', '00'), []).lostPictures).toBe(3);
  });
});

it('keeps every word in order, and writes nothing that the sanitiser removes', () => {
  const parts = fc.constantFrom(
    'WORD',
    ...'<p> </p> <b> </b> <ul> <ol> <li> </ul> </ol> <table><tr><td> <td> </table> <h2> <br> <div> <o:p>'.split(
      ' ',
    ),
    '<p style="mso-list:l0 level1 lfo1">',
    '<p style="mso-list:l1 level4 lfo2">',
    '<p class=MsoListParagraph>',
    '<a href="javascript:x()" name="n&quot;>" onclick="x()">',
    '<span style="color:red&quot; onclick=&quot;x();font-family:Symbol&quot;>">',
  );
  fc.assert(
    fc.property(fc.array(parts, { maxLength: 30 }), (all) => {
      const html = all.map((part, index) => (part === 'WORD' ? ` w${index} ` : part)).join('');
      const cleaned = cleanOfficeHtml(html, () => '', ['color']).html;
      const words = (text) =>
        new DOMParser().parseFromString(text, 'text/html').body.textContent.match(/w\d+/g);
      expect(words(cleaned)).toEqual(words(html));
      expect(sanitize(cleaned, []).removed).toEqual([]);
    }),
    { seed: 7, numRuns: 400 },
  );
});
