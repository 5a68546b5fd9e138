const inTag = (...signs: string[]): RegExp =>
  new RegExp(`<(?=[a-z])[^<>]*?(?:${signs.join('|')})`, 'i');

const SPREADSHEET = /* @__PURE__ */ inTag(
  'urn:schemas-microsoft-com:office:excel',
  'content=["\']?Excel\\.Sheet',
  'class=["\']?xl\\d\\d(?<=<td\\s[^<>]{0,200})',
  '\\s(?:x:num|x:str|sdval|data-sheets-\\w+)[\\s=>]',
  'google-sheets-html-origin',
);
const GOOGLE = /* @__PURE__ */ inTag('\\sid=["\']?docs-internal-guid');
const OTHERS = /* @__PURE__ */ inTag(
  'urn:schemas-microsoft-com:office:(?:word|powerpoint)',
  'content=["\']?(?:Word\\.Document|PowerPoint\\.Slide|OneNote\\.File|LibreOffice|OpenOffice|Cocoa HTML Writer)',
  '\\sclass=["\']?(?:x_)*(?:Mso|elementToProof)',
  '\\sclass=["\'][^"\'<>]{0,200}\\bSCX[WPO]\\d',
  '\\s(?:data-ccp-props|data-olk-copy-source)\\b',
  'mso-list:\\s*l\\d',
);
/** Newsletters have these too, for Outlook's sake. Their look is in a style sheet, which the sanitiser inlines. */
const HINTS = /* @__PURE__ */ inTag(
  'urn:schemas-microsoft-com:office',
  '[\\s;"\']mso-[a-z]',
  '\\sdata-(?:ogs[bc]|editing-info)=',
);

export const isFromOffice = (html: string): boolean =>
  [OTHERS, GOOGLE, SPREADSHEET].some((sign) => sign.test(html)) ||
  (HINTS.test(html) && (!/<style\b/i.test(html) || /<span\b[^<>]*mso-special-format/i.test(html)));

/** The programs whose markup means something else than the others'. */
export type Program = 'spreadsheet' | 'google' | 'other';

export const programOf = (html: string): Program =>
  SPREADSHEET.test(html) ? 'spreadsheet' : GOOGLE.test(html) ? 'google' : 'other';
