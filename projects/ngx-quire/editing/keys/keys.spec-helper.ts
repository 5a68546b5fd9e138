import { run } from '../marked.spec-helper';

/** In these examples `_` is a no-break space, `{a}` is an atom and `T(a,b;c,d)` is a table. */
export const expand = (html: string): string =>
  html
    .replace(/T\((.*?)\)/g, (_all, rows) => {
      const cells = rows.replaceAll(',', '</td><td>').replaceAll(';', '</td></tr><tr><td>');
      return `<table><tbody><tr><td>${cells}</td></tr></tbody></table>`;
    })
    .replace(/{(.*?)}/g, '<span contenteditable="false">$1</span>')
    .replaceAll('_', '&nbsp;');

export const BLOCK_ATOM = '<div contenteditable="false">w</div>';

export function examples(command, rows: string[][]) {
  it.each(rows)('%s becomes %s', (before, after) =>
    expect(run(command, expand(before))).toBe(expand(after)),
  );
}
