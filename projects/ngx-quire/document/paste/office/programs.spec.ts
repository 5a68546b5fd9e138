// The samples are modelled on each program's output, and shortened. They are not captures.
import { ɵserialize as serialize } from 'ngx-quire/document';
import { ɵsanitize as sanitize } from 'ngx-quire/document/safe';
import { isFromOffice } from './programs';
import { isEmptyOfficeCopy, readOffice } from './read-office';

function paste(html, { keep = undefined, isInCell = false } = {}) {
  const place = { singleLine: false, isInCell, isLineEmpty: true };
  const pasted = readOffice({ html, isFiltered: false, getData: () => '', place }, keep);
  return serialize(sanitize(pasted.html, []).body);
}
const pastes = (cases) =>
  it.each(cases)('keeps %s', (_name, html, expected) => expect(paste(html)).toBe(expected));
const page = (meta, body, css = '') =>
  `<html><head>\r\n<meta ${meta}><style><!--${css}--></style></head>\r\n<body>\r\n${body}\r\n</body></html>`;
const table = (...rows) =>
  `<table><tbody>${rows.map((row) => `<tr>${row}</tr>`).join('')}</tbody></table>`;
const colored = (color, html) => `<span style="color: ${color};">${html}</span>`;

describe('PowerPoint', () => {
  const slide = (body, css) =>
    page(
      'name=ProgId content=PowerPoint.Slide',
      `<!--StartFragment-->${body}<!--EndFragment-->`,
      css,
    );
  const sign = (text, format = 'bullet') =>
    `<span style='font-size:28.0pt'><span style='mso-special-format:\r\n${format};font-family:Arial'>${text}</span></span>`;
  const line = (margin, html, more = '') =>
    `\r\n<div ${more} style='margin-left:${margin}in;text-indent:-.25in;text-align:left;direction:ltr'>${html}</div>\r\n`;
  const run = (text, style = 'color:black') =>
    `<span style='font-size:28.0pt;${style}'>${text}</span>`;
  const NESTED = '<ul><li>Goals<ul><li>Growth</li></ul></li><li>Risks</li></ul>';
  const bullets = (more) =>
    line(0.25, sign('•') + run('Goals')) +
    line(0.75, sign('Ø') + run('Growth'), more) +
    line(0.25, sign('•') + run('Risks'));

  pastes([
    ['levels by their classes', slide(bullets('class=O1')), NESTED],
    ['levels by their margins', slide(bullets()), NESTED],
    ['bullets without a page around them', bullets().replaceAll('div', 'p'), NESTED],
    [
      'a level whose margin was moved',
      slide(line(0.5, sign('•') + 'a') + line(0, sign('•') + 'b', 'class=O1')),
      '<ul><li>a<ul><li>b</li></ul></li></ul>',
    ],
    [
      'numbers, letters and Roman numerals',
      slide(
        line(0.25, sign('2.', '"numbullet3\\,2"') + 'a') +
          line(0.75, sign('i.', '"numbullet0\\,9"') + 'b') +
          line(0.25, sign('3.', '"numbullet3\\,2"') + 'c') +
          line(0.75, sign('v.', '"numbullet6\\,5"') + 'd'),
      ),
      '<ol start="2"><li>a<ol start="9" style="list-style-type: lower-alpha;"><li>b</li></ol></li>' +
        '<li>c<ol start="5" style="list-style-type: lower-roman;"><li>d</li></ol></li></ol>',
    ],
    [
      'a list across an empty line, and a centred line after it',
      slide(
        line(0.25, sign('•') + 'a') +
          line(0.25, `<![if ppt]>${sign('•')}<![endif]>`) +
          line(0.25, sign('•') + 'b') +
          `<p style='margin-left:0in;text-align:center'>${run('c', 'font-weight:bold')}</p>`,
      ),
      '<ul><li>a</li><li>b</li></ul><p style="text-align: center;"><strong>c</strong></p>',
    ],
    [
      "a chosen colour, but not the theme's",
      slide(
        `<p>${run('a', 'color:white')}${run('b', 'color:#1F3864;mso-style-textfill-fill-themecolor:text1')}${run('c', 'color:#C00000')}</p>`,
      ),
      `<p>ab${colored('#c00000', 'c')}</p>`,
    ],
    [
      'white text on a shaded cell',
      slide(
        `<table><tr><td class=oa1><p>${run('a', 'color:white')}</p></td></tr></table>`,
        '.oa1 {background:#4472C4}',
      ),
      table('<td style="background-color: #4472c4; color: #fefeff;">a</td>'),
    ],
  ]);
});

describe('Excel', () => {
  const CSS = `td {color:black; text-align:general} .xl65 {color:black; font-weight:700; background:yellow; mso-pattern:black none}
    .xl66 {color:white; background:#002060; text-align:center} .xl67 {color:#9C0006; background:white; font-family:Consolas; text-align:general}
    .font5 {color:red; font-style:italic}`;
  const sheet = (...rows) =>
    page(
      'name=ProgId content=Excel.Sheet',
      `<table>\r\n<!--StartFragment-->${rows.map((row) => `<tr height=20>\r\n${row}</tr>`).join('')}<!--EndFragment-->\r\n</table>`,
      CSS,
    );

  pastes([
    [
      'the formats in its classes',
      sheet(
        '<td class=xl65>a</td><td class=xl66>b</td><td class=xl67 align=right>1</td><td>c<font class="font5">d</font></td>',
      ),
      table(
        '<td style="background-color: yellow;"><strong>a</strong></td>' +
          `<td style="background-color: #002060; color: #fefeff; text-align: center;">b</td>` +
          `<td style="text-align: right;">${colored('#9c0006', '1')}</td><td>c${colored('red', '<em>d</em>')}</td>`,
      ),
    ],
    [
      'a fragment that starts inside the table',
      '<col width=64><tr><td class=xl65>a</td></tr><tr><td>b</td></tr>',
      '<table><colgroup><col style="width: 64px;"></colgroup><tbody><tr><td>a</td></tr><tr><td>b</td></tr></tbody></table>',
    ],
    [
      'cells that a text runs over, and merged ones',
      sheet("<td colspan=2 style='mso-ignore:colspan'>a</td>", '<td colspan=2>b</td>'),
      table('<td>a</td><td><br></td>', '<td colspan="2">b</td>'),
    ],
    [
      'a text that its column cuts off, lines, and an amount without its padding',
      sheet(
        "<td>Quar<span style='display:none'>terly</span></td><td>a<br>\r\n    b</td>" +
          "<td><span style='mso-spacerun:yes'>&nbsp;</span>$<span style='mso-spacerun:yes'>&nbsp;&nbsp; </span>1,200 </td>",
      ),
      table('<td>Quarterly</td><td>a<br>b</td><td>$ 1,200</td>'),
    ],
    ['one cell as its text', sheet('<td class=xl65>a</td>'), '<p><strong>a</strong></p>'],
    [
      "one cell without the white that needs the cell's shading",
      sheet('<td class=xl66>a</td>'),
      '<p>a</p>',
    ],
    [
      'one cell as a table where words stand beside it',
      '<div>a</div><table><tr><td class=xl65>b</td></tr></table>',
      `<p>a</p>${table('<td>b</td>')}`,
    ],
    [
      'a copy from the web version',
      `<div ccp_infra_version='3'>${sheet('<td class=xl65>a</td><td>b</td>')}</div>`,
      table('<td style="background-color: yellow;"><strong>a</strong></td><td>b</td>'),
    ],
  ]);

  it('keeps one cell a cell for a table', () => {
    expect(paste(sheet('<td>a</td>'), { isInCell: true })).toBe(table('<td>a</td>'));
  });
});

describe('Word and PowerPoint on the web', () => {
  const run = (text, style = '', more = '') =>
    `<span class="TextRun SCXW1 BCX8" style="color: rgb(0, 0, 0); ${style}"><span class="NormalTextRun ${more} SCXW1" style="background-color: inherit;">${text}</span></span>`;
  const line = (html, more = '') =>
    `<p class="Paragraph SCXW1 BCX8" ${more} style="white-space: pre-wrap; color: windowtext; background-color: transparent;">${html}<span class="EOP SCXW1">&nbsp;</span></p>`;
  const block = (html) =>
    `<div class="OutlineElement Ltr SCXW1" style="color: rgb(0, 0, 0); background-color: rgb(255, 255, 255);">${html}</div>`;
  const item = (list, level, text) =>
    `<div class="ListContainerWrapper SCXW1"><${list} role="list"><li data-aria-level="${level}" style="margin: 0 0 0 24px; display: block;">${line(run(text))}</li></${list.slice(0, 2)}></div>`;

  pastes([
    [
      'one list of its lists for each item',
      item('ol start="1"', 1, 'a') +
        item('ul', 2, 'b') +
        item('ul', 2, 'c') +
        item('ol start="2"', 1, 'd'),
      '<ol><li>a<ul><li>b</li><li>c</li></ul></li><li>d</li></ol>',
    ],
    [
      'headings and the title',
      block(line(run('<span data-ccp-parastyle="Title">a</span>'))) +
        block(line(run('b', 'color: rgb(15, 71, 97);'), 'role="heading" aria-level="2"')),
      '<h1>a</h1><h2>b</h2>',
    ],
    [
      'breaks, empty lines and ordinary spaces',
      block(
        line(
          `${run('a&nbsp;')}${run('b')}<span class="LineBreakBlob"><span>&nbsp;</span><br></span>${run('c')}`,
        ),
      ) +
        block(line(run(''))) +
        block(line(run('d'))),
      '<p>a b<br>c</p><p><br></p><p>d</p>',
    ],
    [
      'a highlight and a superscript, but no selection or tracking',
      block(
        line(
          run('a', 'background-color: rgb(255, 255, 0);') +
            run('2', '', 'Superscript') +
            run('x', '', 'TrackChangeTextDeletion') +
            '<span class="Selected" style="background-color: rgb(198, 198, 198) !important;">b</span>',
        ),
      ),
      '<p><span style="background-color: #ffff00;">a</span><sup>2</sup>b</p>',
    ],
    [
      "a table without its handles, with its row's shading",
      `<table><tr style="background: #ffc000"><td><div class="TableHoverRowHandle"></div><div>${block(line(run('a')))}</div></td></tr></table>`,
      table('<td style="background-color: #ffc000;">a</td>'),
    ],
  ]);
});

describe('Word, OneNote and Outlook', () => {
  const outlook = (html, style = 'color: rgb(0, 0, 0);', more = '') =>
    `<div class="elementToProof" ${more} style="font-family: Aptos; font-size: 12pt; ${style}">${html}</div>`;

  pastes([
    [
      'a shaded paragraph, with its white text',
      "<p class=MsoNormal style='background:navy'><span style='color:white'>a</span></p>",
      '<p><span style="background-color: navy; color: white;">a</span></p>',
    ],
    [
      'code, and a letter in Courier as text',
      `<p class=MsoNormal><span style='font-family:Consolas;color:blue'>if (a\r\n&lt; b)</span></p>\r\n` +
        `<p class=MsoNormal><span style='font-family:Consolas'><span style='mso-spacerun:yes'>&nbsp;\r\n</span>c</span></p>` +
        `<p class=MsoNormal><span style='font-family:"Courier New"'>Dear</span></p>`,
      '<pre>if (a &lt; b)\n  c</pre><p>Dear</p>',
    ],
    [
      "OneNote's outline, numbers and paragraph colours",
      page(
        'name=ProgId content=OneNote.File',
        "<div><ul><h2 style='color:#2E75B5'>a</h2><ol type=a><li value=3>b</li><ul><li>c</li></ul><li>d</li></ol><p style='color:#FA0000'>e</p></ul></div>",
      ),
      `<h2>a</h2><ol start="3" style="list-style-type: lower-alpha;"><li>b<ul><li>c</li></ul></li><li>d</li></ol><p>${colored('#fa0000', 'e')}</p>`,
    ],
    [
      "a caption without its theme's colour",
      "<p class=MsoCaption><span style='color:#44546A'>a</span></p>",
      '<p>a</p>',
    ],
    [
      'words from an item as words',
      page(
        'name=ProgId content=OneNote.File',
        '<ul><li><!--StartFragment-->a<!--EndFragment--></li></ul>',
      ),
      '<p>a</p>',
    ],
    [
      "classic Outlook's lists, without its colour for replies",
      page(
        'name=ProgId content=Word.Document',
        "<ul><li class=MsoListParagraph style='margin-left:0in;mso-list:l0 level1 lfo1'><span class=EmailStyle17>a</span></li><ul><li style='mso-list:l0 level2 lfo1'>b</li></ul></ul>",
        'span.EmailStyle17 {color:#1F497D}',
      ),
      '<ul><li>a<ul><li>b</li></ul></li></ul>',
    ],
    [
      "new Outlook's lines, quotes, lists and links",
      outlook('a', 'text-align: center;') +
        outlook('<br>') +
        `<blockquote>${outlook('b')}</blockquote>` +
        `<ol><li style='list-style-type: "a) ";'>${outlook('<a href="https://scanner.example/?u=1" originalsrc="https://example.org/">c</a>')}</li></ol>`,
      '<p style="text-align: center;">a</p><p><br></p><blockquote><p>b</p></blockquote>' +
        '<ol style="list-style-type: lower-alpha;"><li><a href="https://example.org/">c</a></li></ol>',
    ],
    [
      "the writer's colours from Outlook's dark theme",
      outlook(
        'a',
        'color: rgb(255, 255, 255) !important; background-color: rgb(41, 41, 41); -webkit-text-stroke-width: 0px;',
      ) +
        outlook('b', 'color: rgb(255, 140, 120) !important;', 'data-ogsc="rgb(200, 38, 19)"') +
        outlook('c', 'color: var(--darkColor_rgb_0__0__0_, rgb(0, 0, 0));'),
      `<p>a</p><p>${colored('#c82613', 'b')}</p><p>c</p>`,
    ],
  ]);

  it('drops white text with the highlight that it needs', () => {
    const html = "<p class=MsoNormal><span style='color:white;background:navy'>a</span></p>";
    expect(paste(html, { keep: ['color'] })).toBe('<p>a</p>');
  });
});

describe('Google', () => {
  const docs = (html) =>
    `<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1">${html}</b>`;
  const run = (text, style = '') =>
    `<span style="font-size:11pt;font-family:Arial,sans-serif;color:#000000;background-color:transparent;font-weight:400;white-space:pre-wrap;${style}">${text}</span>`;
  const code = (text) => run(text, "font-family:'Roboto Mono',monospace;color:#188038;");
  const task = (isDone, text, level = 1) =>
    `<li role="checkbox" aria-checked="${isDone}" aria-level="${level}" style="list-style-type:none;"><img src="data:image/png;base64,AA" aria-roledescription="checkbox"><p>${run(text, isDone ? 'text-decoration:line-through;' : '')}</p></li>`;

  pastes([
    [
      'a checklist',
      docs(`<ul>${task(true, 'a')}<ul>${task(false, 'b', 2)}</ul></ul>`),
      '<ul><li data-checked="true">a<ul><li data-checked="false">b</li></ul></li></ul>',
    ],
    [
      'code in a line and in a block',
      docs(
        `<p>${run('Run ')}${code('a')}</p><p>${code('\uec03if (b)')}</p><br><p>${code('&nbsp;&nbsp;c')}${code('<br>')}${code('d')}</p><br><p>${run('\uec02e')}</p>`,
      ),
      '<p>Run <code>a</code></p><pre>if (b)\n\n  c\nd</pre><p><br></p><p>e</p>',
    ],
    [
      'the title, a heading and a rule',
      docs(
        `<p style="margin-bottom:3pt;">${run('a', 'font-size:26pt;')}</p><h4>${run('b', 'color:#666666;')}</h4><p><hr></p><p>${run('c')}</p>`,
      ),
      '<h1>a</h1><h4>b</h4><hr><p>c</p>',
    ],
    [
      "a slide's list, without its grey",
      docs(
        `<ul><li aria-level="1" style="color:#595959;"><p>${run('a', 'color:#595959;')}</p></li></ul>`,
      ),
      '<ul><li>a</li></ul>',
    ],
    [
      "a sheet's cells",
      '<google-sheets-html-origin><style><!--td {border: 1px solid #ccc;}--></style><table dir="ltr" style="width:0px" data-sheets-root="1"><tr>' +
        '<td style="background-color:#ffff00;font-weight:bold;" data-sheets-value="{}">a</td><td style="color:#ff0000;"><div style="width:196px;left:3px;"><div style="float:left;">b</div></div></td></tr></table>',
      table(
        `<td style="background-color: #ffff00;"><strong>a</strong></td><td>${colored('#ff0000', 'b')}</td>`,
      ),
    ],
    [
      'one cell of a sheet',
      '<style><!--br {mso-data-placement:same-cell;}--></style><span style="font-size:10pt;font-style:italic;" data-sheets-root="1">a<br>b</span>',
      '<p><em>a<br>b</em></p>',
    ],
  ]);
});

describe('LibreOffice and Apple', () => {
  const libre = (body) => page('name="generator" content="LibreOffice 7.4.7.2 (Linux)"', body);

  pastes([
    [
      "Writer's colours, lists, quotes and code",
      libre(
        '<p><font color="#000000">a</font>\n<font color="#ff0000"><font face="Calibri">b</font></font></p><ul>\n\t<li><p>c</p>\n\t<ul><li><p>d</p></ul></ul><blockquote>e</blockquote><pre>f\n  g</pre><pre>h</pre>',
      ),
      `<p>a ${colored('#ff0000', 'b')}</p><ul><li>c<ul><li>d</li></ul></li></ul><blockquote><p>e</p></blockquote><pre>f\n  g\nh</pre>`,
    ],
    [
      "a heading's number apart from its words",
      libre('<h2 class="western">1.1Actions</h2>'),
      '<h2>1.1 Actions</h2>',
    ],
    [
      "Calc's cells",
      libre(
        '<table><colgroup width="85"></colgroup><tr><td bgcolor="#FFFF00" align="left"><b>a</b></td><td align="right" sdval="1" sdnum="1033;">1</td></tr></table>',
      ),
      table(
        '<td style="background-color: #ffff00;"><strong>a</strong></td><td style="text-align: right;">1</td>',
      ),
    ],
    [
      'the classes of Pages and Notes',
      page(
        'name="Generator" content="Cocoa HTML Writer"',
        '<p class="p1">a<span class="Apple-converted-space">&nbsp; </span><span class="s1">b</span>\u2028c</p>\n<ol class="ol1"><li>d</li></ol><p class="p2">e</p>',
        "p.p1 {font: 13.0px 'Helvetica Neue'; color: #000000; color: rgba(255, 255, 255, 0.85)} span.s1 {text-decoration: underline; color: #fb0207} ol.ol1 {list-style-type: upper-roman} p.p2 {font: 12.0px Menlo}",
      ),
      `<p>a&nbsp; ${colored('#fb0207', '<u>b</u>')}<br>c</p><ol style="list-style-type: upper-roman;"><li>d</li></ol><pre>e</pre>`,
    ],
  ]);
});

it("leaves a newsletter's style sheet to the sanitiser", () => {
  const html =
    '<html xmlns:o="urn:schemas-microsoft-com:office:office"><style>p {color: red}</style><p style="mso-line-height-rule: exactly">a</p>';
  expect(isFromOffice(html)).toBe(false);
});

it("is not misled by a page's class that looks like Excel's", () => {
  expect(isFromOffice('<div class="xl12">a</div>')).toBe(false);
});

it('tells a copy of which only the file beside it shows anything', () => {
  const isEmpty = (body) =>
    isEmptyOfficeCopy((type) => (type === 'text/html' ? `<p class=MsoNormal>${body}</p>` : ''));
  const bodies = ['<img src="file:///C:/a.png">', '<img src="https://example.org/a.png">', 'a'];
  expect(bodies.map(isEmpty)).toEqual([true, false, false]);
});
