import {
  ɵescapeText as escapeText,
  ɵmarksOf as marksOf,
  ɵnestMarks as nestMarks,
  ɵunescapeHtml as unescapeHtml,
} from 'ngx-quire/document';
import type { ɵMark as Mark } from 'ngx-quire/document';
import type { Item } from '../items';

const ONLY_MARKS = /^(?:<span style="([^"]*)">)?((?:<(?:strong|em|u|s)>)*)$/;
/** The spaces that HTML has to spell otherwise. */
const ODD_SPACES = /^ | $| {2}|\u00a0/;

/** Most lines have only text with emphasis, colours and fonts. This is a shorter way to their HTML. */
export class PlainLines {
  private readonly known = new Map<string, readonly Mark[] | undefined>();

  /** `undefined` if the line is not that plain. */
  write(line: readonly Item[]): string | undefined {
    const runs: { text: string; marks: readonly Mark[] }[] = [];
    let whole = '';
    for (const { formatting, text = '', object, inserted, deleted, formatted } of line) {
      const marks = this.marksIn(formatting);
      if (!marks || object || inserted || deleted || formatted) return undefined;
      runs.push({ text, marks });
      whole += text;
    }
    if (!whole || ODD_SPACES.test(whole)) return undefined;
    return nestMarks(runs, ({ text }) => escapeText(text));
  }

  private marksIn(formatting: string): readonly Mark[] | undefined {
    if (!this.known.has(formatting)) {
      const [all, style, tags] = ONLY_MARKS.exec(formatting) ?? [];
      const styled = style ? marksOf('span', [['style', unescapeHtml(style)]]) : [];
      this.known.set(
        formatting,
        all === undefined ? all : styled?.concat(tags.match(/\w+/g) ?? []),
      );
    }
    return this.known.get(formatting);
  }
}
