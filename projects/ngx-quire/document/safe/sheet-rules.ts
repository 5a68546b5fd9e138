// Not the CSSOM: each browser, and jsdom, respells declarations in its own way. The value must be the
// same everywhere, as the server compares what a suggester saves with its own reading of the stored HTML.
import { ɵdeclarationsOf as declarationsOf } from 'ngx-quire/document';

export type SheetRule = readonly [selectors: string, declarations: string[]];

/** In turn: a harmless string, an address, any other string, and what is a comment. */
const LITERAL =
  /("[^"\n{};]*"|'[^'\n{};]*')|(url\(\s*(?:"[^"]*"|'[^']*')?[^)]*\)?)|("[^"\n]*"?|'[^'\n]*'?)|\/\*[^]*?(?:\*\/|$)|<!--|-->/gi;

/** What is private to Office, could cover the page or fetch, or hides behind an escape. */
const LEFT_OUT =
  /^(?:mso-|position|page:|[^-a-z])|[\\<>]|(?:url|src|image|image-set|expression)\(/i;

const FOR_SCREENS = /^$|(?:^|,) *(?:all|screen) *(?:,|$)/i;

/** A sheet's plain rules, without at-rules and nested ones. Pictures become `none`, so a background keeps its colour. */
export function rulesOf(sheet: Element): SheetRule[] {
  if (!FOR_SCREENS.test(sheet.getAttribute('media') ?? '')) return [];
  const rules: SheetRule[] = [];
  const css = sheet.textContent.replace(
    LITERAL,
    (_all, plain?: string, address?: string, odd?: string) =>
      plain ?? (address ? 'none' : odd ? '\\' : ' '),
  );
  let depth = 0;
  let open: string[] = [];
  for (const [, text, end] of css.matchAll(/([^{};]*)(.?)/g)) {
    if (end === '{') {
      if (!depth++) rules.push([text, (open = [])]);
    } else if (depth === 1) {
      open.push(
        ...declarationsOf(text.replace(/\s+/g, ' ')).filter((each) => !LEFT_OUT.test(each)),
      );
    }
    if (end === '}' && depth) depth--;
  }
  return rules.filter(([selectors, { length }]) => length && !selectors.includes('@'));
}
